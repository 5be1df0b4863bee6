"""Times opening and saving large vaults, and restoring many earlier versions."""

from peers import median_ms, milliseconds, start_keyring
from rig import Rig, desktop, program_path

VERSIONS = 200


def growth(rig: Rig) -> None:
    """By the device key, so that no key derivation hides the rest."""
    for accounts in (1000, 10_000, 100_000):
        command = rig.make_vault(accounts)
        rig.run(*command, "add", "JBSWY3DPEHPK3PXP", "--kind", "hotp", "--issuer", "Counter")
        rig.run(*command, "vault", "remember")
        opening, saving = (median_ms(rig, *command[:3], "code", query) for query in ("site 7", "counter"))
        print(f"{accounts} accounts: open {opening:.0f} ms, open and save {saving:.0f} ms", flush=True)


def restore(rig: Rig) -> None:
    """One note's versions, first where the vault has them all, and then after they were erased."""
    command = rig.make_vault(1)
    rig.run(*command, "vault", "remember")
    command = command[:3]
    for number in range(VERSIONS + 1):
        (rig.home / "note").write_text(f"{number:0500}")
        rig.run(*command, "edit", "site", "--note-file", "note")
    backup = rig.run(*command, "vault", "backups").split()[0]
    known = median_ms(rig, *command, "vault", "restore", backup)
    rig.run(*command, "history", "site", "--erase", "--yes")
    erased = milliseconds(rig, *command, "vault", "restore", backup)
    assert len(rig.run(*command, "history", "site").splitlines()) == VERSIONS
    print(f"restoring {VERSIONS} versions: {known:.0f} ms with none missing, {erased:.0f} ms with all", flush=True)


if __name__ == "__main__":
    with desktop(program_path()) as bench:
        start_keyring(bench)
        restore(bench)
        growth(bench)
