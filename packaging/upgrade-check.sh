# shellcheck shell=bash
# For the check of each package: a user of 0.3.0 upgrades, gets a code, saves, and later removes the program.

project="$(realpath "$(dirname "${BASH_SOURCE[0]}")/..")"
version="$(sed -n 's/^version = "\(.*\)"/\1/p' "$project/Cargo.toml" | head -1)"
password='frozen password 3'
key=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ

# Usage: put_old_vault FILE
put_old_vault() {
    install -Dm600 "$project/tests/data/frozen/0.3/vault.countersign" "$1"
}

# Usage: use_old_vault COMMAND..., where the command starts the program.
use_old_vault() {
    local now
    now="$(date +%s)"
    run() { "$@" --password-file /dev/stdin <<<"$password" | tr -d '\r'; }
    [[ "$("$@" --version | tr -d '\r')" == "countersign $version" ]]
    [[ "$(run "$@" code mailbox --at "$now")" == "$(oathtool --totp -b -N "@$now" MFRGGZDFMZTWQ2LKNNWG23TPOBYXE43U)" ]]
    run "$@" add "otpauth://totp/Later?secret=$key&digits=8" >/dev/null
    [[ "$(run "$@" code later --at "$now")" == "$(oathtool --totp -b -d 8 -N "@$now" "$key")" ]]
}

# Usage: ensure_vault_stayed FILE. The independent reader finds the three old accounts and the new one.
ensure_vault_stayed() {
    [[ "$(/usr/bin/python3 "$project/tools/read_vault.py" --password-file <(echo "$password") "$1" 2>/dev/null | grep -c ^otpauth:)" == 4 ]]
}
