app-name = Countersign
app-no-home = There is no home folder to keep backups and settings in. Set the HOME variable.

## Files

file-read-failed = Cannot read { $path }: { $cause }
file-write-failed = Cannot write { $path }: { $cause }
file-too-large = { $path } is larger than the limit of { $limit } MiB. Check that it is the right file.
file-outside-flatpak = The Flatpak cannot reach { $path }. Choose it in the window’s file dialog, or allow its folder with “flatpak override --user --filesystem=FOLDER app.countersign.Countersign”.
cause-not-found = it does not exist. Check the name.
cause-exists = it already exists, and is not overwritten. Choose another name.
cause-cut-off = its disk seems to be disconnected. Connect it and try again.
cause-permission = permission denied. Check who owns it and its folder.
cause-folder = it is a folder. Choose a file.
cause-disk-full = the disk is full. Free some space and try again.
cause-read-only = the disk is read-only. Make it writable and try again.
cause-read-back = the data read back from the disk differs from what was written
cause-other = { $detail }. Check the path and the disk, and try again.

## Codes and accounts

otp-unsupported-algorithm = Unsupported algorithm. Use SHA1, SHA256 or SHA512.
otp-digits-out-of-range = Digits out of range. A code has 1 to 10 digits.
otp-period-out-of-range = Period out of range. It is a whole number of seconds, 1 or more.
otp-counter-out-of-range = Counter out of range. It is a whole number, 0 or more.
kind-totp = Time-based
kind-hotp = Counter-based
kind-steam = Steam
kind-motp = mOTP
kind-yandex = Yandex
kind-ocra = OCRA
kind-tiqr = Tiqr
kind-keyfile = Keyfile
kind-tinyauth = Tinyauth
kind-authen = Authen
kind-titan = Titan
kind-unknown = Needs a newer Countersign
account-unnamed = Unnamed account
account-label-too-long = A name or tag is longer than { $limit } characters. Shorten it.
account-note-too-long = The note is longer than { $limit } characters. Shorten it.
account-bad-site = A site is a host such as example.com, a web address, or *.example.com for a whole domain that has one owner.
account-pin-needed = This account needs its PIN before it can give a code.
account-yandex-key-length = A Yandex key has 26 or 42 characters. Copy all of it.
account-yandex-checksum = This Yandex key has a typing error: its checksum does not fit. Compare it letter by letter, or scan the QR code.
account-yandex-pin-length = This Yandex key goes with a PIN of { $length } digits. Type the PIN that you chose at Yandex.
account-suite-needed = An OCRA account needs its suite, such as OCRA-1:HOTP-SHA1-6:QN08.
account-no-such-parameter = { $kind } accounts have no choice of { $parameter ->
        [algorithm] algorithm
        [digits] digits
        [period] period
        [suite] suite
        [challenge] challenge
        [pin] PIN
       *[counter] counter
    }. Leave it out, or choose another kind.
account-counter-exhausted = This account’s counter is at its highest value. Set the account up again at the site.
account-unknown-kind = This account was made by a newer Countersign. Update the app to use it.
account-tiqr-has-no-code = A Tiqr account logs in with a site’s QR code. Scan that QR code, or give it to “countersign tiqr login”.
account-keyfile-has-no-code = A keyfile gives no code. “countersign keyfile packet” prints its credentials.
account-service-has-no-code = This is a { $kind } account, which gives no code. “countersign --help” lists its commands.
no-link-for-kind = This kind of account has no link or QR code that another app could read.
link-lacks-offset = A link cannot carry this account’s time offset, so the other app’s codes will differ.

## The vault

vault-none = There is no vault at { $path }. Create one with “countersign init”, or open the app.
vault-vanished = The vault at { $path } is missing. If it is on another disk, connect that disk.
vault-exists = { $path } already exists, and is never overwritten. Choose another place with --vault.
vault-dangling-link = { $path } is behind a broken link, so your vault may be on a disconnected disk. Connect that disk, or remove the link to start a new vault.
vault-foreign = { $path } is not a Countersign vault, or its beginning is damaged. It has been left as it is.
vault-damaged = The vault at { $path } is damaged. It has been left as it is.
vault-newer = { $path } was written by a newer Countersign (format { $format }). Update the app to open it.
vault-too-costly = This vault asks for more memory or time than any real one, so it was not opened. Use a backup.
vault-full = The vault would be larger than 512 MiB, so nothing was changed. Empty the trash, or use a second vault.
vault-wrong-password = Wrong password. Try again, or use your recovery key.
vault-empty-password = The password is empty. Choose one.
vault-untypable-password = The password holds a tab, a line break or another character that cannot be typed at the prompt. Choose one without.
vault-earlier-password = That is an earlier password or recovery key. An old file has replaced the vault; type your current password to repair it.
vault-no-recovery-key = This vault has no recovery key, as it comes from an export. Use the export’s password.
vault-wrong-recovery-key = That is not this vault’s recovery key. Check for typing errors; each new password also brings a new key.
vault-malformed-recovery-key = A recovery key has eight groups of four letters and digits. Check that none is missing.
vault-stale-device-key = The key in the keyring no longer opens the vault. Use the password.
vault-rekeyed = The vault’s password was changed elsewhere, or another vault has taken its place. Unlock it again.
vault-password-changed-elsewhere = The password was changed on another computer. Type the new one. This computer’s changes are safe.
vault-displaced = What you typed opens your vault, but another vault has replaced its file. Type that vault’s password to merge the two.
vault-online-only = { $path } is only online. In your sync app, choose to keep it on this computer.
vault-not-there-yet = There is no vault at { $path }. Check the path, or wait for your sync app to bring the file.
vault-occupied = There is already another file at { $path }, so the vault was not moved.
vault-already-there = The vault is already at { $path }.
vault-busy = Another program has been saving the vault for 30 seconds. Let it finish, or end it, and try again.
vault-account-gone = That account has just been erased. A backup can bring it back.
vault-no-backups = This computer has no backups of this vault. Restore from your backup folder.
vault-no-backups-there = { $path } holds no backups. Connect its disk, or choose another folder.
vault-is-backup = { $path } is for restoring from, and cannot be opened as your vault.
vault-not-a-folder = There is no folder at { $path }. Connect its disk, or create the folder there first.
vault-folder-away = The backup folder { $path } is not connected, or its backups are missing. Connect its disk, or choose the folder again.
vault-other-key = This backup belongs to another vault, and needs its own password.
vault-set-aside = The damaged file is kept as { $path }.
vault-also-at = There is also a file of this vault at { $path }. If that is the one that you sync, open it instead.
no-recovery-key = This vault has no recovery key.
make-recovery-key = Make one
backup-folder = Backup folder
backup-folder-hint = Choose a folder on another disk, such as a USB stick or a NAS. An encrypted backup is saved there after each change, or as soon as the disk is connected again.
backup-folder-example = /media/stick
back-up-now = Back up now
backup-made = The backup was saved and verified.
backup-same-disk = Not backed up: { $path } is on the vault’s own disk, so it helps only if something syncs it elsewhere.
backup-stop = Stop backing up there
backup-stopped = Backups to that folder have stopped. The existing ones are kept.
backup-last = The last backup in { $path } was verified on { $time }.
backup-waits = Later changes are not backed up yet. Connect the backup folder’s disk, or choose the folder again if it was emptied.
backup-failed = The next backup failed: { $cause }
backup-no-folder = Not backed up: no backup folder has been chosen.
backup-offer = If this disk fails, your accounts are gone. Back them up to another disk.
backup-set-up = Set up
backup-put-off = Ask in a month
backup-stale = Your latest changes are not backed up.
backup-away = That folder is not connected now, or its backups are missing.
backup-folder-none = None yet. Choose one on another disk.
backup-folder-has-old-password = Until the backup folder is connected, the old password and recovery key still open the backups there.
backups-untidy = Old backups could not be removed, or re-encrypted with the new password. { $cause }
backup-go-on-offer = Keep backing up to { $path }?
backup-go-on = Back up there
backed-up = Backed up
not-backed-up = Not backed up
backup-nothing-yet = Nothing to back up yet
backup-folder-is-away = Backup folder unavailable
loss-none = If this disk failed now, you would lose nothing.
loss-all = If this disk failed now, you would lose all your accounts.
loss-all-but-synced = If this disk failed now, you would have only what has synced to your other computers.
loss-changes = If this disk failed now, you would lose every change since { $time }.
loss-names = If this disk failed now, you would lose { $names }, and any other change since { $time }.
loss-unknown = Nothing has changed since the last backup. Connect its disk to check that it is still there.
restore-title = Restore from a backup
restore-hint = Choose your backup folder, on a USB stick, a NAS or a cloud drive.
restore-password = Type the password that the vault had, or its recovery key.
restore-damaged = The backup of { $time } is damaged, so your latest changes may be missing and counters may be behind.
restore-other-vault = That folder also holds another vault, which was not restored: { $path }
history-title = Earlier versions
history-hint = Earlier keys, PINs and notes stay here until you erase them. Restoring a version also keeps the current one.
not-spoken = shown only on the screen
history-empty = { $title } has no earlier versions.
history-conflict = From a conflict
history-differs = Differs in: { $parts }
history-parameters = Parameters
history-offset = Time offset
history-restored = That version is restored. The one it replaced is kept as an earlier version.
history-erase = Erase all
history-erase-question = Erase the earlier versions of { $title }?
history-erase-hint = They are erased on all your computers. Older backups still hold them, for up to a year.
history-erased = { $count ->
        [one] Erased 1 earlier version.
       *[other] Erased { $count } earlier versions.
    }
merge-was-behind = The vault file was missing changes made on this computer. Countersign merged them back in.
merge-place-computer = on your other computer
merge-place-file = in the other file
merge-added = { $count ->
        [one] { $names } was added { $place }.
       *[other] { $names } were added { $place }.
    }
merge-changed = { $count ->
        [one] { $names } was changed { $place }.
       *[other] { $names } were changed { $place }.
    }
merge-deleted = { $count ->
        [one] { $names } was deleted { $place }.
       *[other] { $names } were deleted { $place }.
    }
names-and = { $names } and { $last }
names-and-more = { $names } and { $count } more
unmerged-other-vault = Another vault of yours may hold accounts that are missing here, or higher counters.
unmerged-other-password = Another file of this vault has a different password, and may hold accounts that are missing here.
unmerged-old-password = A file with your old password or recovery key has changes, which were not merged.
unmerged-old-password-names = A file with your old password or recovery key has changes to { $names }, which were not merged.
merge-hint-old-password = Merge these changes only if you made them. Your other computer syncs its own changes once you unlock it with the new password.
merge-conflict-files = { $count ->
        [one] A conflict file was merged.
       *[other] { $count } conflict files were merged.
    }
merge-conflicts = A key or note of { $names } was changed on both sides; the other version is in the trash.
merge-later-password = The vault now uses the newer of its two passwords, and the recovery key that came with it.
merge-unsaved = The result is not saved yet. { $cause }
merge-nothing-new = That file holds nothing new.
merge = Merge
merge-title = Merge the other file
merge-hint = Type the password that this file was saved with.
merge-password = That file’s password
merge-give-up = Set it aside
merge-given-up = You will not be asked again. The file is kept as { $path }.
sync-title = Sync with other computers
sync-hint = On each computer, choose the folder that Syncthing, Nextcloud or Dropbox syncs. The first computer puts its vault there, and the others join it.
sync-use-folder = Sync there
sync-not-set-up = Not set up
sync-folder-is = The vault is in { $path }.
sync-last-changes = Last change from { $name }: { $time }
sync-no-changes = No changes have come from another computer yet.
sync-join-title = That folder has a vault
sync-join-hint = Join it with the password from your other computer, which you then use here too.
sync-join-password = That vault’s password
sync-join = Join
sync-bring = Bring this computer’s accounts along
sync-left-behind = They stay behind, in { $path }.
location-same-vault = That file belongs to the vault that you already use. Unlock the vault first, then choose the folder under Backup and sync.
location-open-title = Open an existing vault
location-open-hint = Choose its file, for instance in a folder that is synced with your other computer.
location-folder-example = ~/Sync
location-file-example = ~/Sync/vault.countersign
location-browse = Browse
location-now = The vault is at { $path }.
settings-unreadable = In { $path }, line { $line } is not valid TOML, so only the lines that are valid apply. Correct it.
settings-bad-values = In { $path }, the defaults apply in place of these values: { $keys }. Correct or remove them.
settings-misspelt = In { $path }, “{ $key }” has no effect. If you meant “{ $meant }”, write that at the top of the file.
settings-lost-offset = The time offset of { $seconds } s is missing from the settings, but still applies. Set it again, or set it to 0.
settings-lost-vault = The settings no longer name the vault, so the one at { $path } stays in use. Change any setting to keep it, or run “countersign vault use FILE”.

## Links, pictures and files

format-missing-secret = Missing secret: there is no key here. Copy the whole link or key from the site again.
format-placeholder = Missing secret: a placeholder such as “null” stands where the key should be. Get the key from the site or the other app.
format-not-base32 = The secret is not base32. A key has only the letters A to Z and the digits 2 to 7; look for O, I and B read as 0, 1 and 8.
format-remains-of-link = This key looks like a link that lost its punctuation, and perhaps its settings. Copy the whole link from the site again.
format-looks-like-hex = The secret is not base32, but looks like hex. If it is, choose Hex under the form’s options, or add it with --hex.
format-is-code = That is a one-time code, not a key. The key has 16 or more letters and digits, and sites often show it under “Can’t scan the code?”.
format-not-hex = The secret is not hex. It needs an even number of the characters 0 to 9 and A to F.
format-key-too-short = The key is too short. Copy all of it from the site.
format-key-too-long = The key is longer than { $limit } bytes. Check that only the key was copied.
format-unsupported-kind = Unsupported kind of account. TOTP, HOTP, Steam, mOTP and Yandex accounts can be added.
format-unknown-parameter = Unsupported “{ $name }”: it changes the codes in a way that Countersign does not compute. Keep this account in the other app.
format-contradiction = The link gives two different values for “{ $name }”. Remove the wrong one, or copy the link again.
format-two-step = This is a two-step link, which holds only half of the key. Scan or paste it by itself in the window, or give it to “countersign add”.
format-two-step-limits = This two-step link asks for sizes or a difficulty that no server sets. Scan the site’s QR code again.
format-own-app = It works only in the service’s own app. On the site, choose to set up another authenticator app.
format-not-a-link = Not an otpauth link.
format-transfer-cut-short = The migration payload is cut short or damaged. Scan the transfer QR code again, or copy its whole link.
format-trashed = It was in the trash of the app that it came from.
format-leftover = Something here looks like a key, but was not imported. If it is a key, add it separately.
format-leftover-in = Its field or column “{ $field }” looks like a key, but was not imported. If it is a key, add it separately.
format-more-leftovers = More values that look like keys but were not imported: { $count }.
format-damaged-record = This record is damaged. Export it again from the other app.
format-not-decrypted = Its key was not decrypted: it has another password, or is damaged. Try again with an earlier password.
format-key-elsewhere = It only refers to a key that is kept elsewhere. Import the record that holds the key.
format-unread-picture = Its QR code could not be read. Open the file and scan the screen, or export again in another form.
format-no-accounts = This export holds no accounts with one-time codes. Check that you exported the right vault.
format-no-key-column = This table seems to hold keys, but no column heading says which. Name the column of keys “secret” and the column of names “issuer”, and import it again.
format-not-utf8 = This is not a picture, a keyfile or an export that Countersign knows, and not UTF-8 text. If it is text, save it as UTF-8 (in Excel, “CSV UTF-8”) and try again.
format-foreign = { $kind ->
        [pdf] This is a PDF, which Countersign does not read. Open it, and scan its QR code from the screen or copy its key.
        [heic] This is a HEIC picture, which Countersign does not read. Save it as JPEG or PNG, or open it and scan the screen.
        [avif] This is an AVIF picture, which Countersign does not read. Save it as JPEG or PNG, or open it and scan the screen.
        [picture] Countersign does not read this kind of picture. Save it as JPEG or PNG, or open it and scan the screen.
        [video] This is a video or sound file. Pause it where the QR code shows, and scan the screen.
        [microsoft] This is Microsoft Authenticator’s database, which Countersign does not read. Import it into Aegis on the rooted phone and export from there, or set up each site again.
        [sqlite] This is an SQLite database, which Countersign does not read. Export from the app that it belongs to, as otpauth links, CSV or QR codes.
        [document] This is an office document. Save a spreadsheet as CSV and a text as plain text, or open it and scan the screen.
        [archive] This is an archive of another kind than ZIP. Unpack it, and import the files in it.
        [encrypted] This file was encrypted with OpenSSL or age. Decrypt it with that program first.
        [pskc] This key container follows a draft of PSKC, or a later version. Ask the vendor for PSKC 1.0 (RFC 6030), or for CSV.
       *[page] This web page has no otpauth link and no QR code inside it. Open it in a browser, and scan the screen.
    }
format-svg-not-drawn = This SVG is damaged, or too large or intricate to draw. Open it, and scan the screen.
format-malformed = The file is damaged or cut short, at line { $line }. Export it again.
format-damaged = The file is damaged or cut short. Export it again.
format-password-required = The file is encrypted, and needs its password.
format-may-need-password = Countersign does not recognise this file. If it is an old encrypted andOTP backup, give its password with --import-password-file or when asked.
format-not-old-andotp = The password is wrong, or Countersign does not recognise this file: it was tried only as an old andOTP backup. If it is another app’s own database, export from that app.
format-wrong-password = The password is wrong, or the file is damaged. Spaces and capitals count; try again.
format-shared-key-required = The file is encrypted with a key that the vendor sends separately. Give that key, in hex, as the password.
format-wrong-shared-key = The password is wrong, or the file is damaged. This file takes the vendor’s shared key, as 32, 48 or 64 hex digits.
format-wrong-password-or-key-file = The password is wrong, or the key file is wrong or missing. If the database takes a hardware key, export it as XML from KeePass instead.
format-inner-database = The KeePassOTP plug-in keeps its keys in a second database inside this one, which is still locked. Type that database’s own password when asked.
format-inner-key-missing = Its key is in KeePassOTP’s own database, and was not found there. Copy its otpauth link from KeePass.
format-picture-in-archive = A picture in an archive is not scanned. Unpack it, and import it by itself.
format-account-key = This export is encrypted with the Bitwarden account key, so no password opens it. Export again, and choose “Password protected” or plain JSON.
format-pgp = This export is encrypted with PGP. Decrypt it with gpg first, or export again without PGP.
format-no-manifest = This Steam file is encrypted. It opens only with the manifest.json that lists it in the same folder.
format-other-keepass = This database is from KeePass 1, or in a format after KDBX 4. Open it in KeePassXC, and export it as XML.
format-unknown-cipher = The file uses encryption or compression that Countersign does not know. Export it again without encryption.
format-unknown-packing = This ZIP archive is compressed in a way that Countersign does not read, such as LZMA. Unpack it, and import the files in it.
format-newer = This backup was made by a newer Countersign. Update the app to read it.
format-too-costly = The file’s encryption settings are far higher than any app uses, so it was not opened. Export it again with the usual encryption settings.
format-out-of-memory = Opening this file takes more memory than is free. Close other programs, or export it without encryption.
format-too-many-records = The file holds more than Countersign reads at once. Export it in several parts.
format-too-many-keys = This item holds more than 1,000 links, and the rest were not read. Save them as a text file, and import that.
format-too-many-pictures = The file holds more pictures than Countersign scans at once. Export it in several parts, or as JSON.
format-note-cut = The note of { $entry } was cut at { $limit } characters. The rest is only in the file.
format-too-large-unpacked = It unpacks to more than { $limit } MiB. Export it again without attachments.
format-icons-left-out = { $count ->
        [one] One icon could not be read. Its account gets a coloured initial.
       *[other] { $count } icons could not be read. Their accounts get coloured initials.
    }
format-entry-record = record { $number }
deriving-key = Decrypting the file…
format-entry-line = line { $number }
format-entry-file = The file
format-entry-block = block { $number }
format-entry-account = { $entry }, account { $number }
format-scratch-codes = Scratch codes:
doubt-about = { $title }: { $doubt }
doubt-mark = May be wrong
doubt-in-menu = { $title } – may be wrong
doubt-title = Do its codes work?
doubt-hint = Sign in with a code, or compare one with your old app’s. The warning stays until you confirm that the codes work.
doubt-codes-work = The codes work
doubt-not-yet = Not tried yet
doubt-cleared = The warning is removed.
doubt-short-key = The key is short: { $bits } bits, where sites give at least 80. Check that all of it was copied.
doubt-fortitoken = This looks like a FortiToken activation code. That is not a key, and works only in Fortinet’s own app.
doubt-may-be-steam = It gives digits, but looks like a Steam account, whose codes have letters. If it is one, add its key with the kind Steam.
doubt-may-be-hex = The key was read as base32, but could be hex. Try a code before you rely on it.
doubt-taken-for-steam = Its name suggests a Steam account, so it gives Steam codes. If the site wants digits, add its key with the kind TOTP.
doubt-taken-for-hex = The key is not base32, and was read as hex. Try a code before you rely on it.
doubt-setting = Its “{ $name }” is unusual, and may change the codes. Try a code before you rely on it.
doubt-twice = Its source holds this key twice, with different settings, and both were imported. Keep the one whose code works.
doubt-uneven = The key has uneven gaps, so words or a second key may have been read as part of it. Try a code before you rely on it.
doubt-may-be-cut = The key may continue on the next line of its source. If the codes are wrong, add it again with both lines joined.
doubt-odd-length = The key has an unusual length, so it may lack a letter or include an extra word. Try a code before you rely on it.
doubt-words = This looks like words, or like a key with words in it. Copy only the key.
doubt-other = Its codes may be wrong. Try one before you rely on it.
doubt-more = More warnings of these kinds: { $count }. Try a code of each account before you give up the other app.
two-step-title = Enrol in two steps
two-step-hint = The site sent half of the key. Countersign makes the other half, and shows it for you to type at the site. Keep that page open.
two-step-reply-title = Type this at the site
two-step-type-it = The codes work once you have typed this reply at the site. It is also kept in the account’s note.
two-step-note = Reply to type at the site, to finish the two-step enrolment:
format-missing-parts = { $count ->
        [one] This transfer has { $total } QR codes, and number { $parts } is missing. Add it too to get every account.
       *[other] This transfer has { $total } QR codes, and numbers { $parts } are missing. Add them too to get every account.
    }
qr-not-a-picture = This is not a picture. Use a PNG, JPEG, WebP, GIF or BMP file.
qr-damaged-picture = The picture is damaged or cut short. Save it again.
qr-too-many-pixels = The picture is larger than { $limit } megapixels. Crop it to the QR code.
qr-too-long = This account does not fit in a QR code. Shorten its issuer or name.
intake-no-code = No QR code was found. Make sure that all of it is in view, or make it larger.
intake-unread-code = The picture seems to hold another QR code, which could not be read. Scan that one by itself, as large as you can.
intake-foreign-code = { $kind ->
        [web] This QR code is a web address, not an account.
        [wifi] This QR code is for a Wi-Fi network, not an account.
        [passkey] This QR code is for a passkey, which needs a phone.
        [vendor] This QR code works only in the service’s own app.
       *[other] This QR code is not for an authenticator.
    } On the site, choose to set up an authenticator app.
intake-foreign-text = This is not an otpauth link, a Tiqr link or a key. Copy the link or the setup key from the site.
intake-is-recovery-codes = These look like a site’s recovery codes. To keep them, choose “Keep recovery codes” in that account’s menu, or use “countersign recovery-codes”.
intake-foreign-file = This file is not a picture, a keyfile or an export that Countersign knows. In the other app, export as otpauth links, as CSV or as QR codes.
intake-empty = There is nothing in it. Check that the export or the copy finished.
intake-too-many-lines = It has more than { $limit } lines. Split it into smaller files.
intake-line-too-long = It has a line of more than { $limit } MiB. Check that it is the right file.
intake-is-tiqr = A Tiqr QR code cannot be imported. Scan it by itself in the window, or give it to “countersign tiqr enroll” or “countersign tiqr login”.
intake-several-tiqr = There are several different Tiqr QR codes. Leave only the one that you want, and try again.
intake-entry-text = the text
intake-entry-picture = the picture
intake-entry-code = QR code { $number }
skipped-entry = Skipped { $entry }: { $reason }
plain-file-remains = { $path } still holds these keys unencrypted. Delete it once you have checked the codes.
plain-file-has-more = { $path } still holds these keys unencrypted, and more that was not imported or may be wrong. Keep it safe until you have checked those.

## Exports

export = Export
export-nothing = There is no account that this format can hold. Choose another, such as Countersign’s own backup.
export-left-out = Left out { $title }: { $reason }
export-note-left-out = { $title } goes without its note, since this app keeps no notes.
export-recovery-codes-left-out = { $title } goes without its recovery codes, since this app keeps no notes.
export-no-qr-code = The key of { $title } is too long for a QR code, and is printed only as text.
export-no-such-kind = This format does not have its kind ({ $kind }).
export-no-such-period = This format cannot hold its period, so its codes would be wrong.
export-no-such-digits = This format cannot hold codes of its length.
export-no-such-algorithm = This app is only known to give right codes with SHA1.
export-no-such-counter = Its counter is too high for this format.
export-pin-needed = This format needs the account’s PIN. Copy a code once to enter the PIN.
export-key-not-hex = Its key is not lower-case hex, so other apps would give wrong codes.
export-key-length = This app refuses a key of its length.
export-shared-key = { $title } has the same key as { $first }, and this app keeps only one of them.
export-name-needed = This app refuses an account with no name. Give it one first.
export-taken-for-steam = A link with the issuer “Steam” is read as a Steam account. Change its issuer first.
export-too-long = It does not fit in a transfer QR code. Shorten its issuer or name.
exported = { $count ->
        [one] Exported 1 account to { $path }.
       *[other] Exported { $count } accounts to { $path }.
    }
export-countersign = Countersign backup
export-countersign-detail = Everything, encrypted. The one to keep safe.
export-aegis = Aegis
export-aegis-detail = With tags, notes and icons. Encrypted or plain.
export-2fas = 2FAS
export-2fas-detail = A backup file for the 2FAS app.
export-ente-detail = With tags and notes. Encrypted or plain.
export-proton-detail = With notes. Encrypted or plain.
export-bitwarden-detail = Without notes, and not encrypted.
export-stratum-detail = With icons, without notes. Encrypted or plain.
export-google = Google Authenticator
export-google-detail = QR codes on screen, for a phone to scan.
export-otpauth = List of links
export-otpauth-detail = A text file of otpauth links, not encrypted.
export-sheet = Sheet to print
export-sheet-detail = QR codes, keys and notes, to print from your browser.
export-holds = { $count ->
        [one] 1 account will be exported.
       *[other] { $count } accounts will be exported.
    }
export-cannot-hold = { $count ->
        [one] 1 account is left out
       *[other] { $count } accounts are left out
    }
export-losses = Before you export
export-import-as-aegis = In the app, choose to import from Aegis.
export-import-as-ente = In the app, choose to import an encrypted Ente export.
export-import-as-text = In the app, choose to import plain text.
export-and-more = And { $count } more.
export-encrypt = Protect it with a password
export-password = A password for the file
export-plain-warning = Anyone who gets this file can generate your codes. Delete it once you are done with it.
export-codes-warning = Anyone who sees these QR codes can generate your codes. Check that nobody is watching or recording.
export-show-codes = Show QR codes
transfer-page = QR code { $number }/{ $total }
transfer-google-hint = In Google Authenticator, add a code and scan this QR code.
sheet-title = Countersign accounts
sheet-hint = { $count ->
        [one] 1 account
       *[other] { $count } accounts
    } on { $date }. Anyone who reads this sheet can generate your codes, so keep it locked away. Scan a QR code with any authenticator, or type its key.
sheet-digits = { $count } digits

## OCRA

ocra-bad-suite = { $part ->
        [hash] The suite’s hash is not SHA1, SHA256 or SHA512.
        [digits] The suite’s length is not 0 or from 4 to 10.
        [inputs] The suite’s last part needs one question, such as QN08, and may have C, PSHA1, S064 and T1M.
       *[shape] This is not an OCRA suite, which looks like OCRA-1:HOTP-SHA1-6:QN08.
    } Copy it exactly as the service gives it.
ocra-question-missing = The challenge is missing. Type the one that the site shows.
ocra-question-not-numeric = This account takes a challenge of digits only. Check it again.
ocra-question-not-hex = This account takes a challenge in hex: 0 to 9 and A to F. Check it again.
ocra-question-too-long = The challenge is longer than 128 bytes. Check that only the challenge was copied.
ocra-pin-missing = This account needs its PIN. Type it too.
ocra-session-missing = This account needs session data. Type it too.
ocra-session-not-hex = The session data is not hex: 0 to 9 and A to F. Check it again.
ocra-session-too-long = The session data is longer than the suite’s { $limit } bytes. Check it again.
ocra-server-unproven = The server’s response is wrong, so Countersign does not show yours. Check what you typed; if it is right, do not trust this server.
ocra-respond = Respond
ocra-challenge = Challenge, or data to sign
ocra-example-numeric = Up to { $length } digits
ocra-example-hex = Up to { $length } hex digits
ocra-example-text = Up to { $length } letters and digits
ocra-pin = PIN
ocra-session = Session data
ocra-as-text = Text
ocra-mutual = Verify the server first
ocra-own-challenge = Give the server
ocra-server-response = The server’s response

## Servers

http-plain = { $host } would be contacted without encryption, so nothing was sent.
http-points-inward = The server points to { $host }, which is on this computer or a link-local address, so nothing was sent there. Tell the service’s help desk.
http-unreachable = { $host } cannot be reached. Check your connection.
http-unknown-name = The name of { $host } could not be looked up. Check its spelling, and that you are online.
http-refused = { $host } cannot be reached: it refused the connection. Check the port, and that the server is running.
http-silent = Connecting to { $host } timed out after { $seconds } s. The server may be off, or a firewall may be blocking it.
http-not-tls = { $host } answered the TLS handshake without TLS, so nothing was sent. Check the port.
http-handshake = The TLS handshake with { $host } failed, so nothing was sent. The server has to offer TLS 1.2 or 1.3 for that name, with an RSA, P-256, P-384 or Ed25519 key.
http-certificate-other-name = The certificate of { $host } is for another name, so nothing was sent. Use the name that it was made for.
http-certificate-expired = The certificate of { $host } has expired, so nothing was sent. If this computer’s date, { $today }, is right, the server needs a new one.
http-certificate-early = The certificate of { $host } is not valid yet, so nothing was sent. Check this computer’s date, which is { $today }.
http-proxy-unreachable = The proxy { $proxy } cannot be reached. Check the system’s proxy setting, or HTTPS_PROXY and ALL_PROXY.
http-proxy-unreadable = The proxy’s address in { $variable } cannot be read, so nothing was sent. Start it with http:// or socks5://, and percent-encode special characters in its user name and password.
http-proxy-password = The proxy { $proxy } wants a user name and password, or refused yours. Put them in its address, as user:password@{ $proxy }.
http-proxy-no-way = The proxy { $proxy } did not connect to { $host }. Check that address, and any password for the proxy. A server on your own network belongs in NO_PROXY.
http-proxy-silent = Connecting to { $host } through the proxy { $proxy } timed out after { $seconds } s. Check that both are running.
http-certificate = The certificate of { $host } is not trusted, so nothing was sent. If you are sure that it is the server’s, choose its file under Settings, Security, Trusted certificates, or add --ca-file to the command.
http-timeout = { $host } did not answer within { $seconds } s.
http-cut-off = The connection to { $host } broke off before its reply was complete.
http-too-large = { $host } sent a reply of more than { $limit } MiB, which was dropped. Tell the service’s help desk.
http-redirect = { $host } redirected to { $target }, which is not followed. Tell the service’s help desk.
http-bad-ca-file = { $path } holds no usable certificate. It has to be in PEM format.

## Tiqr

tiqr-bad-link = This Tiqr link is incomplete or damaged. Have the site show a new QR code.
tiqr-offer-spent = { $host } has no enrolment for this link. A link works once, and only for a few minutes: have the site show a new one.
tiqr-host-not-listed = { $host } is not among the hosts at which you allow enrolment, so nothing was sent there. If you trust it, add it to “tiqr_hosts” in the settings file.
tiqr-refuses-this-app = The server accepts only certain apps, and refused Countersign (HTTP 406). A new QR code will not help: ask the service’s administrator, or use its own app.
tiqr-bad-offer = The server’s enrolment details have no usable { $field }. Tell the service’s help desk.
tiqr-unusable-suite = The server asks for the suite { $suite }, which Tiqr logins cannot use. Tell the service’s help desk.
tiqr-bad-challenge = This login link’s challenge does not fit the account. Have the site show a new QR code.
tiqr-enrolment-refused = The server refused the enrolment, so the unused account is in the trash. Have the site show a new QR code.
tiqr-unconfirmed = { $cause } The server may have the new secret, so the account is kept as unconfirmed. Try to log in with it, which confirms it.
tiqr-wrong-response = The server refused the response. If you have enrolled again since, this account no longer works.
tiqr-wrong-response-counted = { $count ->
        [0] The server refused the response, and the account is now blocked. Ask the service’s help desk.
        [one] The server refused the response. 1 attempt is left before the account is blocked.
       *[other] The server refused the response. { $count } attempts are left before the account is blocked.
    }
tiqr-invalid-request = The server found the request incomplete. Have the site show a new QR code; if it happens again, tell its help desk.
tiqr-expired = This QR code has expired or was already used. Have the site show a new one.
tiqr-blocked = The account is blocked, and the server did not say for how long. Try later, or ask the service’s help desk.
tiqr-blocked-for = { $minutes ->
        [0] The account is blocked for good. Ask the service’s help desk.
        [one] The account is blocked for up to 1 minute. Try again after that.
       *[other] The account is blocked for up to { $minutes } minutes. Try again after that.
    }
tiqr-unknown-user = The server does not know this user, or the QR code is for another user. Check who is logging in at the site.
tiqr-failed = The server refused the login without a reason. Have the site show a new QR code.
tiqr-failed-saying = The server refused the login, saying “{ $message }”.
tiqr-unrecognised = The server’s reply (HTTP { $status }) is not a Tiqr reply.
tiqr-no-account = You have no Tiqr account at { $service }. Enrol at that service first.
tiqr-no-account-for-user = You have no Tiqr account for { $user } at { $service }. Enrol at that service first.
tiqr-hosts-differ = These hosts are not all the same. Go on only if each belongs to this service.
tiqr-service-claimed = You are enrolled under this service’s id at another server, { $host }. This one may be posing as it.
tiqr-type-instead = Type the response into the site instead.
tiqr-enrolled = Enrolled at { $title }.
tiqr-logged-in = Logged in to { $title }.
tiqr-server = Server
tiqr-service = Service
tiqr-as = As
tiqr-site = Site (unverified)
tiqr-link-from = Link is from
tiqr-secret-goes-to = Secret goes to
tiqr-logins-go-to = Logins go to
tiqr-logo-from = Logo is from
tiqr-answer-goes-to = Answer goes to
tiqr-read-from = Read from
tiqr-user-id = User id
tiqr-service-id = Service id
source-screen = your screen
source-clipboard = the clipboard
source-file = a file
source-program = another program
tiqr-contact-title = Set up a Tiqr account?
tiqr-contact-hint = Countersign asks the server for the account’s details. You then decide whether to enrol.
tiqr-contacting = Asking…
tiqr-enrol-title = Enrol at { $service }?
tiqr-enrol = Enrol
tiqr-enrolling = Enrolling…
tiqr-replace = Replace the account I have
tiqr-replace-detail = { $title } goes to the trash once the new one works. Otherwise you keep both.
tiqr-allow-plain = Allow an unencrypted connection
tiqr-allow-plain-detail = This server uses plain HTTP. Anyone on the way could read the secret and log in as you.
tiqr-not-enrolled = Not enrolled
tiqr-unconfirmed-title = Enrolment not confirmed
tiqr-pending = Unconfirmed
tiqr-pending-detail = The server did not confirm the enrolment. A successful login confirms it; if logins are refused, enrol again.
tiqr-scan = Scan to log in
tiqr-details = About this service
tiqr-info = Information at { $host }
tiqr-choose = Log in with which account?
tiqr-answers-to = Answers to { $host }
tiqr-login-title = Log in to { $service }?
tiqr-login-caution = Approve only if you started this login yourself, just now.
tiqr-unencrypted = The answer travels unencrypted, as you allowed at enrolment.
tiqr-chord-hint = Another program opened this login. To prevent accidents, approve it with Ctrl+Enter or a click.
tiqr-log-in = Log in
tiqr-logging-in = Logging in…
tiqr-show-code = Show a code to type instead
tiqr-type-title = Type this into the site
tiqr-type-user = User id: { $user }
tiqr-type-hint = Look near the QR code for a way to enter a code by hand. Never tell it to anyone who asks.
tiqr-not-logged-in = Not logged in
tiqr-logged-in-title = You are logged in
tiqr-return-hint = The link offers a way back to { $host }.
tiqr-return = Open the site

## TInyAuth keyfiles

keyfile-foreign = This calculator file is not a TInyAuth keyfile. Download the keyfile from your TInyAuth account.
keyfile-truncated = The keyfile is cut short (truncated). Download or copy it again.
keyfile-bad-checksum = The keyfile is damaged: its checksum is wrong. Download or copy it again.
keyfile-malformed = The keyfile is malformed: it has none of the known layouts. Download it again.
keyfile-bad-hash = The keyfile is damaged: its hash does not match its contents. Download it again.
keyfile-password-required = The keyfile is encrypted, and needs its password.
keyfile-decrypt-failed = The password is wrong, or the keyfile is damaged. Spaces and capitals count; try again.
keyfile-too-large = The keyfile is larger than the 64 KiB that a calculator variable holds. Check that it is the right file.
keyfile-bad-packet = This is not a credential packet, or it is cut short. Give it in hex, without a frame’s length and type byte.
keyfile-bad-code = A TInyAuth one-time code has exactly six digits. Check it again.
keyfile-link-broken = The linked account is in the trash, erased, or no longer gives six digits. Restore it, or link another.
keyfile-link-unfit = TInyAuth needs a time-based account with six digits. Choose another.
keyfile-user = TInyAuth user { $user }
keyfile-saved = Saved { $path }.
keyfiles = Keyfiles
keyfiles-hint = A TInyAuth keyfile logs your TI-84 Plus CE in to online games. Import the .8xv file from your TInyAuth account to keep it safe here.
import = Import
keyfile-save = Save .8xv
keyfile-save-title = Save for a calculator
keyfile-save-hint = The password is optional, and is typed on the calculator. It slows guessing very little, so keep the file private.
keyfile-save-plain = Save unencrypted
keyfile-password = The file’s password
keyfile-link = Link a one-time code
keyfile-link-hint = Choose the account that TInyAuth’s two-factor login uses. Its code is then filled in.
keyfile-link-none = No time-based account with six digits matches. Add it under Codes first.
keyfile-unlink = Remove the link
keyfile-linked = Linked. The one-time code is filled in from now on.
keyfile-unlinked = The link is removed.
file-password-title = This file has a password
file-password-perhaps = Does this file have a password?
file-key-file = Key file
check = Check
check-title = Check this keyfile
check-hint = This sends the token to the server below, as a game server would.
check-origin = The player’s address
check-origin-example = 203.0.113.7
check-code = One-time code
check-code-hint = Only if the account asks for one
check-code-from = Filled in from { $title }
check-bad-url = The server is not an http or https address. Check it again.
check-bad-origin = The player’s address has to be one IPv4 or IPv6 address. Check it again.
check-accepted = The server accepted these credentials.
check-invalid = The server refused these credentials. The one-time code may be wrong, or the keyfile expired on 1 January. If it refuses a new keyfile too, the fault is the server’s: tell its operator.
check-blocked = The account blocks that address. Try another, or change the account’s list.
check-bad-request = The server did not understand the request, saying “{ $said }”. Keyfiles that name their user are too old for today’s server.
check-server-fault = The server failed (HTTP { $status }). It is known to do so for accounts that ask for a one-time code; otherwise try later.
check-no-signature = The token cannot be a signature, so it does not count, although the server said yes. That server lets forged tokens in: refuse this player, and tell its operator.
check-server-fault-saying = The server failed (HTTP { $status }), saying “{ $said }”. Try later, or tell its operator.
check-unrecognised = This is not a TInyAuth reply (HTTP { $status }). Check the server’s address.

## The serial bridge

bridge-waiting = Waiting for a calculator. Plug it in, and start a program that uses the serial port.
bridge-port-denied = Only the group “{ $group }” may use { $path }. Join it (sudo usermod -aG { $group } $USER). Then log in again.
bridge-port-private = Only the owner of { $path } may use it, and no group can be joined for that. Ask the owner or an administrator.
bridge-port-busy = { $path } is in use, by another bridge or as someone’s terminal. Stop that program, or choose another port.
bridge-port-unusable = Waiting for { $path }: { $cause }
bridge-no-fifos = Waiting for cemu-fromcalc and cemu-tocalc in { $path }. Start the emulator.
bridge-port-open = { $path } is open.
bridge-awaits-emulator = Start the emulator now. One that was started before the bridge has to be started again.
bridge-port-gone = The port was disconnected.
bridge-destination-form = write it as HOST:PORT, with an IPv6 address in square brackets
bridge-bad-destination = The calculator asked for something that is not a host and port. Check the address in its program.
bridge-not-allowed = The calculator asked for { $destination }, which is not allowed.
bridge-given-up = The calculator stopped waiting for the connection.
bridge-too-late = There was no connection after { $seconds } seconds, so the calculator was told that it failed. Connect again on the calculator once the server is allowed and running.
bridge-connect-again = Ready. Connect again on the calculator.
bridge-too-early = The calculator sent data before the port was ready, and that was ignored. Connect again on the calculator.
cli-bridge-how-to-allow = To allow it, add --allow { $destination } or --tls { $destination }.
bridge-connected-plain = Connected to { $destination }. Warning: this connection is not encrypted.
bridge-connected-tls = Connected to { $destination }, TLS verified.
bridge-closed = The connection is closed.
bridge-oversized-from-calculator = A frame from the calculator was too large, and was skipped.
bridge-oversized-from-server = The server began a frame of more than 8192 bytes, which would overrun the calculator. Check the dialect.
bridge-cut-frame = The connection ended inside a frame, which was filled up with zeros.
bridge = Bridge
bridge-start = Start
bridge-stop = Stop
bridge-state-stopped = Stopped
bridge-state-waiting = Waiting for a calculator
bridge-state-asking = Waiting for your answer
bridge-state-open = Port open
bridge-stopped-hint = Start the bridge to let a program on your TI-84 Plus CE reach the network.
bridge-waiting-hint = Plug it in, and start a program that uses the serial port.
bridge-outlives-window = The bridge keeps running if you close the window. Open Countersign again to come back, or quit with Ctrl+Q.
bridge-port = Port
bridge-server = Server
bridge-traffic = Traffic
bridge-traffic-is = ↑ { $sent }   ↓ { $received }
bridge-not-connected = Not connected
bridge-any-calculator = Any calculator
bridge-dialect = Dialect
bridge-dialect-trek = TI-Trek framing
bridge-dialect-netbridge = netbridge
bridge-unencrypted = This connection is not encrypted. Anyone along the way can read what the calculator sends, its credentials included.
bridge-question = The calculator asks to connect to
bridge-question-waits = A calculator asks to connect. Answer it in the Calculator pane.
bridge-asks-for-tls = It asks for TLS, so the connection will be encrypted and verified.
bridge-use-tls = Use TLS
bridge-tls-on = Encrypted and verified. Turn it off for a server without TLS.
bridge-tls-off = Not encrypted: others can read what is sent.
bridge-refuse = Refuse
bridge-once = Allow once
bridge-always = Always
bridge-payloads = Show payloads
bridge-payloads-detail = From the next frame on. They may hold credentials, and are never saved.
bridge-log-plugged-in = Calculator plugged in.
bridge-log-bytes = { $way ->
        [up] ↑
       *[down] ↓
    } { $count ->
        [one] 1 byte
       *[other] { $count } bytes
    }
bridge-log-frame = { $size }, type { $kind }
bridge-options = Bridge options
bridge-port-hint = Leave it empty to find a calculator on USB. Or give a serial port, a pseudo-terminal, or the folder of the emulator’s FIFOs.
bridge-always-allowed = Always allowed
bridge-none-allowed = None yet. You are asked whenever a calculator wants a new server.
bridge-tls = TLS
bridge-revoke = Revoke { $destination }
bridge-autostart = Start the bridge with Countersign
amount-bytes = { $count } B
amount = { $number } { $unit ->
        [kilo] kB
        [mega] MB
       *[giga] GB
    }

## Services

service-name-needed = Give it a name.
service-name-taken = That name is already in use. Choose another, or edit the existing entry.
service-bad-url = The server’s address has to be an http or https one, with no user name or password in it.
service-plain-url = With this address, secrets would cross the network unencrypted. Use https.
service-user-needed = Give the user.
service-password-needed = Give the user’s password.
service-field-too-long = Authen takes at most { $limit } bytes for a user’s id or a type. Shorten it.
service-bad-project = A project’s id has no spaces or accents. Copy it again.
services-add = Add to { $kind }
services-tinyauth-hint = Sign in at a Tinyauth login server, code and all, and give the cookie to your scripts.
services-authen-hint = Enrol, verify and re-key a user at an Authen TOTP server that you run.
services-titan-hint = Keep an access key for Titan’s API, and sign requests with it.
service-name = Name
service-name-example = What commands call it, such as home
optional = Optional
service-unchanged = Unchanged
service-plain-detail = Anyone on the way could read the secrets that are sent.
service-totp = Codes come from
service-no-totp = No TOTP
account-id = Id { $id }

tinyauth-foreign = { $host } does not answer as a Tinyauth server, so no password was sent. Use the address of the login page, not that of an app behind it.
tinyauth-wrong-password = The server refused the user name or password. It was not tried again, because a few failures lock the account. Check both; capitals count.
tinyauth-wrong-code = The server refused the one-time code. It was not tried again, because a few failures lock the account. Check that it comes from the right TOTP account.
tinyauth-wrong-code-clock = The server refused the one-time code, and its clock is { $seconds } s away from this computer’s. Set the wrong one right before you try again.
tinyauth-locked = The account is locked after too many failures. Wait some minutes; one more failure will lock it again.
tinyauth-locked-until = The account is locked after too many failures, until { $time }. One more failure will lock it again.
tinyauth-needs-code = The password is right, and the server wants a one-time code. Give one now, or edit the login to link its TOTP account.
tinyauth-no-passwords = This server takes no passwords, only OAuth providers. Sign in at its login page.
tinyauth-unconfirmed = The server accepted the login, but gave no session that works. Look in the server’s log.
tinyauth-unexpected = The server gave an unexpected reply (HTTP { $status }). Check the address, or look in the server’s log.
tinyauth-other-domain = { $host } is outside the domain that this server protects, so nothing was sent there. Check the address, or choose a proxy to check with.
tinyauth-no-envoy = This server is older than version 5, which brought Envoy. Choose another proxy.
tinyauth-routed-by-host = Something other than the login server answers for that app’s name there, so nothing secret was sent. Check the app directly, or choose another proxy.
tinyauth-redirected = The reply redirects to { $target }. Check that address instead.
tinyauth-open-to-all = The server lets this computer in without a login whichever app is named, so its reply may not be about this one. Check the app directly.
tinyauth-refused = Access is refused. { $reason }
tinyauth-cannot-tell = Countersign cannot tell whether access is allowed. { $reason }
tinyauth-judged-other = The server checks access to { $judged } instead, as a proxy in front of it replaces the headers that name the app. Check the app directly.
tinyauth-not-named = The server’s reply (HTTP { $status }) does not show which app it checked. A proxy in front of it may drop the headers that name the app. Check the app directly.
tinyauth-own-refusal = The reply was HTTP 401 with no sign of the login server, so it may be the app’s own. Choose a proxy to check with.
tinyauth-either-refusal = The reply does not say whether this user lacks permission or is not signed in. Choose a proxy to check with, or look in the server’s log.
tinyauth-other-status = The reply was HTTP { $status }, which says nothing about access. Check the address, or look in the proxy’s log.
tinyauth-refused-before = The server refused the last attempt, so Countersign does not retry automatically. Correct the login, or sign in by hand once: in the window, or with “tinyauth login --retry”.
tinyauth-just-failed = Another sign-in just got no answer from the server, so this one was not tried. Try again in a moment.
tinyauth-link-broken = The linked TOTP account is in the trash or gone, so nothing was sent. Restore it, or link another.
tinyauth-link-unfit = Tinyauth takes time-based codes of 6 digits, with SHA1 and 30 seconds. Link such an account.
tinyauth-basic-with-totp = Basic authentication does not work for a user with TOTP. Check by cookie instead.
tinyauth-allowed = Access is allowed.
tinyauth-allowed-as = Access is allowed, as { $user }.
tinyauth-not-let-in = Access is refused: the app does not see you as signed in. Check that the proxy passes the cookie on to the server.
tinyauth-forbidden = Access is refused: this user or address has no permission for that app.
tinyauth-signed-in-as = Signed in as { $user }.
tinyauth-logged-out = Logged out.
tinyauth-logged-out-v3 = Logged out here. Version 3 cannot revoke a cookie, so copies of it work until they expire.
tinyauth-oauth-hint = An OAuth sign-in happens in your browser, and its cookie stays there: the server hands it only to the browser that began the sign-in. Scripts need a user with a password.
tinyauth-url-example = https://auth.example.com
tinyauth-app-example = https://app.example.com
tinyauth-sign-in = Sign in
tinyauth-log-out = Log out
tinyauth-copy-cookie = Copy the cookie
tinyauth-save-jar = Save cookie
tinyauth-jar-saved = Saved. Use it with: curl --cookie { $path }
tinyauth-healthy = healthy
tinyauth-unhealthy = not healthy
tinyauth-providers = Providers
tinyauth-signed-in = Signed in
tinyauth-nobody = Nobody
tinyauth-forgotten = Forgotten password: { $message }
tinyauth-open-login = Open the login page
tinyauth-open-provider = Sign in with { $provider }
tinyauth-choose-provider = This server lets only its own login page start that sign-in, so that page was opened. Choose the provider there.
tinyauth-no-provider = This server has no OAuth provider of that name. It has: { $known }
tinyauth-check-app = Check access to an app
tinyauth-ask-app = The app
tinyauth-basic = With the password (Basic), not the cookie

authen-not-json = The server could not read the request. Check that nothing in between changes it.
authen-invalid = The server refused the request: { $fields }. Correct that and try again.
authen-invalid-field = “{ $field }” { $problem ->
        [c1001] is missing
        [c1002] is not text
        [c1003] is too short or too long
        [c1009] is not true or false
        [c101001] is not hex
       *[other] is not valid
    }
authen-no-project = This server has several tenants. Give the entry its project’s id.
authen-unknown-project = The server does not know that project. Check its id.
authen-full = The project has as many secrets as it may, pending ones included. Delete some, or raise totp.max.
authen-no-entry = The server has no such secret for this user and type. A pending one expires after some minutes; enrol again.
authen-wrong-key = The key does not open this user’s secret. Check the key, or its password, profile and salt.
authen-wrong-code = The code is wrong. The server accepts only the current code, so check both clocks.
authen-unknown-route = The server does not answer at any of Authen’s API paths. Check its address.
authen-fault = The server failed. Look in its log for error { $id }.
authen-unexpected = This is not an Authen reply (HTTP { $status }). Check the server’s address.
authen-bad-key = The key has to be 64 hex digits, or come from a password that is not empty.
authen-bad-salt = The salt has to be in hex.
authen-bad-code = A code has six digits.
authen-no-code = The vault does not hold this secret. Enrol first, or give the code from the user’s phone.
authen-already-enrolled = This user already has a secret there, which would stop working.
authen-change-unconfirmed = { $cause } It is not known whether the key changed. Both keys are kept, and whichever works will be used.
authen-enrolled = Enrolled and confirmed. The codes are under { $title }.
authen-verified = The code is right.
authen-confirmed = The code is right, and the secret is confirmed.
authen-key-changed = The key is changed. The application needs the new one from now on.
authen-delete-question = Delete this user’s secret at the server? Its codes will stop working.
authen-delete-all-question = Delete this user’s secrets of every type at the server? Their codes will stop working.
authen-deleted = { $count ->
        [0] The server had nothing to delete.
        [one] The server deleted 1 secret.
       *[other] The server deleted { $count } secrets.
    }
authen-url-example = http://127.0.0.1:5200
authen-user-id = User id
authen-type = Type
authen-project = Project
authen-key = Key
authen-new-key = The new key
authen-other-key = Another key, if the server’s has changed
authen-copy-key = Copy the current key
authen-key-hex = Hex
authen-key-go = Password, Go
authen-key-node = Password, Node
authen-key-random = Random
authen-key-hex-example = 64 hex digits
authen-salt-example = Salt in hex, or empty for a random one
authen-key-random-hint = A random key is generated and kept in the vault. Edit the entry to copy it.
authen-key-derived = scrypt { $n }, { $r }, { $p } · salt { $salt }
authen-codes = Codes
authen-codes-elsewhere = Not in this vault
authen-enrol-here = Enrol here
authen-enrol-phone = Enrol a phone
authen-phone-hint = Have the user scan this QR code, then type the code that their phone shows.
authen-confirm = Confirm
authen-confirm-pending = Confirm the pending secret
authen-verify-code = Verify a code
authen-verify = Verify
code-example = Six digits
authen-code-from-vault = Empty for the vault’s own
authen-change-key = Change the key
authen-change-key-hint = The secret stays, encrypted with the new key. The old key is kept too, in case the change gets lost.
authen-change = Change
authen-delete = Delete the secret
authen-all-types = Of every type
authen-replace = Replace it

titan-bad-key = The signing key has to be in base64. Copy the Signing Key from Titan’s console, not the Secret Key.
titan-bad-key-id = The access key’s id has only letters and digits. Copy it again.
titan-bad-method = The method has to be one word, such as GET or POST.
titan-bad-url = The address has to start with https:// and name a host.
titan-bad-header = Header { $number } is not of the form “Name: value” on one line.
titan-repeated-header = { $name } is given twice. Keep one.
titan-framing-header = { $name } follows from the body. Leave it out.
titan-wrong-digest = The given Content-MD5 does not match the body. Leave it out, and Countersign calculates it.
titan-wrong-clock = The server refused the request (HTTP { $status }), whose date is { $minutes } minutes { $way ->
        [ahead] ahead of
       *[behind] behind
    } its clock. It allows 60. Set this computer’s clock, or leave out your own date header.
titan-refused = The server refused the request (HTTP { $status }). Check the key’s id and algorithm, and that it has not expired.
titan-redirected = The server redirected (HTTP { $status }), which is not followed. Sign the request for the new address.
titan-failed = The server answered HTTP { $status }.
titan-key-id = Access key id
titan-signing-key = Signing key
titan-key-example = In base64
titan-method = Method
titan-url = URL
titan-url-example = https://api.mytitan.net/v1/Time
titan-headers = Headers
titan-headers-example = Name: value, one on a line
titan-body = Body
titan-signed = The string that was signed
titan-output-hint = What is signed, and the reply, will show here.
titan-reply = Reply: { $status }
titan-copy-reply = Copy the reply
titan-copy-curl = Copy as curl
titan-send = Send

## The desktop

desktop-no-display = There is no display to use. Run this in a desktop session, or see “countersign --help” for the commands that need none.
desktop-missing-library = The window needs the system library { $library }. Install it; on Debian and Ubuntu: sudo apt install { $package }
desktop-window-failed = The window could not be opened ({ $detail }). The commands in “countersign --help” still work.
desktop-no-clipboard = The clipboard cannot be reached. It needs a desktop session with X11, XWayland or Wayland data control.
desktop-clipboard-empty = The clipboard holds no link, key, picture or file. Copy one first.
desktop-no-keyring = No keyring is running. Start one that offers the Secret Service, such as GNOME Keyring, KWallet or KeePassXC, or use the password.
desktop-keyring-refused = The keyring is locked, is not set up, or did not answer. Unlock or create it and try again, or use the password.
desktop-no-picker = This desktop has no file dialog. Install xdg-desktop-portal or zenity to get one.
picker-open = Open in Countersign
picker-folder = Choose a folder for Countersign
picker-save = Save from Countersign
desktop-no-browser = No browser could be started. Install xdg-utils, or open the site yourself.
desktop-setting-refused = The system refused the change ({ $detail }). Make it in the system’s own settings.
desktop-autostart-bad-path = the app’s path has & or < in it; move it to Applications
desktop-no-capture = The screen cannot be captured here. Install your desktop’s xdg-desktop-portal, or take a screenshot and paste it.
desktop-capture-refused = Screenshots were refused for Countersign. Press Scan in its window to be asked again, or take a screenshot yourself and scan that.
desktop-no-screen-recording = macOS does not let Countersign see the screen. Turn it on in System Settings, Privacy & Security, Screen Recording, and start it again.
desktop-capture-failed = The desktop gave no screenshot, and no reason. Check that you have a Pictures folder, or take a screenshot yourself and paste it.
desktop-capture-failed-in-flatpak = The desktop gave no screenshot. If you refused one before, run “flatpak permission-reset app.countersign.Countersign” and press Scan in the window. Or take a screenshot yourself and paste it.
desktop-not-in-flatpak = The Flatpak’s sandbox does not allow this. Install another package of Countersign, which opens the same vault.
desktop-capture-unanswered = The desktop’s request for permission timed out. Scan again, and it will ask again.
desktop-capture-cancelled = No area was chosen.
desktop-no-camera = No camera was found. Plug one in, or take a picture of the QR code and import that.
desktop-camera-denied = Permission to use the camera is denied. Join the group that owns it (on Debian and Ubuntu: sudo usermod -aG video $USER), then log in again.
desktop-camera-busy = Another program is using the camera. Close it and try again.
desktop-camera-stopped = The camera has stopped sending pictures. Check its cable and its shutter, and try again.
desktop-unreachable = Countersign is running but does not answer. End it and try again.
desktop-unsafe-folder = { $path } can be reached by other users, so it is not used. Remove it, or set XDG_RUNTIME_DIR.
tray-open = Open Countersign
tray-quit = Quit

## Said by both the window and the command line

added = Added { $title }.
saved = Saved { $title }.
restored = Restored { $title }.
already-in-vault = Already in your vault as { $title }.
same-key-as = This gives the same codes as { $title }, which you already have.
copied = { $seconds ->
        [0] Copied.
       *[other] Copied. The clipboard clears in { $seconds } s.
    }
trash-empty = The trash is empty.
erase-question = { $count ->
        [one] Erase this account for good?
       *[other] Erase { $count } accounts for good?
    }
erased = { $count ->
        [one] Erased 1 account.
       *[other] Erased { $count } accounts.
    }
brought-back = { $count ->
        [0] Nothing to restore: you have every account in this backup.
        [one] Restored 1 account.
       *[other] Restored { $count } accounts.
    }
brought-back-versions = { $count ->
        [one] 1 note, PIN or key was restored, to its account or as an earlier version.
       *[other] { $count } notes, PINs or keys were restored, to their accounts or as earlier versions.
    }
password-mismatch = The two passwords differ. Type them again.
password-changed = The password is changed. The old recovery key no longer works.
forgotten = This device needs the password again.
forget-keyring-failed = This device’s key no longer opens the vault, but it may still be in the keyring. { $cause }

## The command line

cli-error = error: { $message }
cli-warning = warning: { $message }
cli-output-failed = Cannot write the result: { $cause }
cli-try-restore = “countersign vault restore” rebuilds it from the newest backup.
cli-try-backups = If you have a backup, run “countersign vault restore FILE|FOLDER” with its password, or give its recovery key with --recovery-key-file.
cli-try-going-back = If you have lost that password, use what you just typed with: countersign vault restore --go-back
cli-go-back-question = The password was changed on another computer. Go back to this computer’s password, and set the current file aside?
cli-try-restore-backup = Give it to “countersign vault restore”.
cli-try-recover = To set a new password, run “countersign vault recover” with the same recovery key.
cli-try-recovery-key = “countersign vault recovery-key” makes one.
cli-no-such-version = There is no version { $number }. Leave out --restore to list them.
cli-counter-continues = This key has been used before, so its counter continues at { $counter }. “countersign edit --counter” lowers it.
cli-yes-words = y yes
cli-yes-or-no = [y/N]
cli-prompt-password = Password:
cli-prompt-new-password = New password:
cli-prompt-export-password = A password for the new file:
cli-prompt-repeat = Once more:
cli-prompt-recovery-key = Recovery key:
cli-prompt-key = Link or key:
cli-password-needed = The vault needs its password. Give --password-file, or run this in a terminal.
cli-password-needed-to-reveal = Showing secrets needs the password, even on a remembered device. Give --password-file, or run this in a terminal.
cli-password-needed-to-change = Changing the password needs the current one. Give --password-file, or run this in a terminal.
cli-password-needed-for-init = A new vault needs a password. Give --password-file, or run this in a terminal.
cli-new-password-needed = The new password is missing. Give --new-password-file, or run this in a terminal.
cli-recovery-key-needed = The recovery key is missing. Give --recovery-key-file, or run this in a terminal.
cli-secret-not-text = { $path } is not a UTF-8 text file. Save it as plain text in UTF-8.
cli-needs-yes = This needs your consent. Run it in a terminal, or add --yes.
cli-cancelled = Cancelled.
cli-empty-query = The query is empty. Give an id, or words from the account’s issuer, name or tags.
cli-no-match = No account matches. “countersign list” shows them all.
cli-waiting-for-fresh = Waiting { $seconds } s for a fresh code.
cli-also-in-trash = { $count ->
        [one] The trash also holds this key, with its old note and tags. To have that account back instead, “remove” the new one and “restore” the old.
       *[other] The trash also holds { $count } of these keys, with their old notes and tags. To have those accounts back instead, “remove” the new ones and “restore” the old.
    }
cli-did-you-mean = No account matches. Did you mean:
cli-no-match-in-trash = No account in the trash matches. “countersign list --trash” shows them all.
cli-match-is-in-trash = That account is in the trash. “countersign restore” brings it back.
cli-several-match = { $count } accounts match. Add a word, or use an id:
cli-list-empty = The vault is empty. Add an account with “countersign add” or “countersign import”.
cli-removed = Moved { $title } to the trash. To undo: countersign restore { $id }
cli-nothing-to-edit = Say what to change, for example --name or --tag. “countersign edit --help” lists the options.
cli-hex-with-link = --hex is for a typed key. Leave it out for a link.
cli-imported = Imported: { $new } new, { $duplicates } already there, { $skipped } skipped.
cli-import-dry-run = Nothing was changed. An import would find { $new } new, { $duplicates } already there, { $skipped } skipped.
cli-open-neither = That is neither a link nor a file that exists. Check the name.
cli-suite-needed = An OCRA account needs its suite. Give --suite, for example OCRA-1:HOTP-SHA1-6:QN08.
cli-challenge-needed = An OCRA account answers a challenge. Give it with --challenge.
cli-session-needed = This suite needs session data. Give it with --session.
cli-pin-needed = This suite needs a PIN. Give --pin-file, or run this in a terminal.
cli-prompt-pin = PIN:
cli-try-allow-http = If you trust the network, add --allow-http.
cli-tiqr-not-tiqr = This holds accounts, not a Tiqr link. Use “countersign import”.
cli-tiqr-is-login = This is a login link. Use “countersign tiqr login”.
cli-tiqr-is-enrolment = This is an enrolment link. Use “countersign tiqr enroll”.
cli-tiqr-contact = Ask { $host } for the account’s details?
cli-tiqr-replace = You already have { $title }. Move it to the trash once the new enrolment works?
cli-tiqr-replaces = It replaces { $title }, which is now in the trash.
cli-tiqr-stays = You also have { $title } at this service. It stays; remove it if the site no longer takes it.
cli-tiqr-already-enrolled = You already have { $title }, so nothing was sent. Get a new link, and add --replace or --keep-both.
cli-tiqr-use = Log in as { $title }, answering to { $host }?
cli-tiqr-several-fit = { $count } accounts fit this link. Choose one with --account:
cli-tiqr-account-does-not-fit = No account that fits this link matches --account. Leave it out to see which fit.
cli-tiqr-return = To go back to the site: { $url }
cli-prompt-file-password = Password of { $name }:
cli-export-password-needed = Give the new file a password with --export-password-file, or none with --plaintext.
cli-export-must-have-password = This format is encrypted. Give the new file a password with --export-password-file.
cli-export-plaintext-unused = This format is always encrypted, whatever --plaintext says. The format aegis-plain is not.
cli-export-exists = { $path } already exists. Choose another name, or replace it with --force.
cli-export-needs-plaintext = This format holds the keys unencrypted. Add --plaintext to agree, or choose countersign, aegis or 2fas.
cli-export-app-needs-plaintext = This app takes no encrypted file, so the keys are written unencrypted. Add --plaintext to agree.
cli-export-password-unused = This format cannot be encrypted, so the export password is not used.
cli-export-json-and-stdout = Standard output cannot carry both the export and --json. Give --output a file.
cli-export-over-vault = That is the vault itself. Choose another file.
save-not-a-file = { $path } is a pipe, a device or a folder, and is not replaced. Choose a file, or “--output -” for a pipe.
save-over-vault = { $path } is a Countersign vault or backup, and is not replaced. Choose another name.
cli-give-import-password = Give it with --import-password-file.
cli-give-key-file = If it has a key file, give --import-key-file.
cli-more-skipped = And { $count } more were skipped. --json lists them all.
cli-account-pin-needed = This account needs its PIN once. Give --pin-file, or run this in a terminal.
cli-pin-kept = The PIN is kept in the vault. “countersign edit --pin-file” changes it.
cli-prompt-login-password = The user’s password:
cli-prompt-key-password = The password to derive the key from:
cli-prompt-hex-key = The key, in hex:
cli-prompt-signing-key = The signing key:
cli-prompt-their-code = The code on their phone:
cli-try-replace = To go on, add --replace.
cli-try-otp = Use “tinyauth login --otp CODE” or “tinyauth edit --totp QUERY”.
cli-try-import = For another app’s export, use “countersign import”.
cli-try-reveal = “countersign show --reveal { $id }” prints it.
cli-try-merge = Run “{ $command }”, or add --set-aside.
cli-try-merge-if-yours = Only if you made them, run “{ $command }”; otherwise add --set-aside.
cli-try-use = If it is your other computer’s vault, “countersign vault use” joins it.
cli-try-backup-to = To go on backing up there, run: countersign vault backup-to { $path }
cli-nothing-to-merge = No file is waiting to be merged. Name the one that you mean.
cli-left-behind = Your accounts stay behind in the vault that you used until now. To bring them along, run: countersign vault merge { $path }
cli-left-behind-names = These accounts stay behind in your earlier vault: { $names }. To bring them along, run: countersign vault merge { $path }
cli-other-password-needed = That file has a password that this vault never had. Give it with --other-password-file.
cli-moved-given-vault = This vault was named by an option or a variable, so change that to the new place.
cli-password-reminder = You have not typed your password for a month. “countersign vault check” asks for it, so that you do not forget it.
cli-authen-confirm-later = Confirm it within five minutes: countersign authen verify --pending '{ $name }' CODE
cli-titan-send-to = The address had to be tidied. Send the request to exactly { $url }
cli-titan-globs = curl expands brackets and braces in an address. Give it -g, or the signature will not fit.
cli-locked = Locked.
cli-created = Created { $path }.
cli-not-created = No vault was created, so throw that recovery key away.
cli-replace-question = You already have { $title }, with another key. Replace that key? Otherwise you keep both.
cli-kept-both = You already have { $title }, with another key, and will now have both. When a site gives you a new key, add it with --replace.
cli-replace-one = --replace takes one account, and this holds several. Give one link at a time.
cli-replace-several = Several accounts are called { $title }. Rename those that are to keep their keys, and try again.
cli-earlier-backups = An earlier vault was in this place. Its backups stay in { $path }.
cli-recovery-key = This recovery key is the only way in if you forget the password. Keep it away from this computer:
cli-recovery-key-saved = Have you saved it?
cli-password-unchanged = The change did not finish. Keep both recovery keys until you have checked which password opens the vault.
cli-remembered = This device now opens the vault without the password, until the next lock. Auto-lock when idle is off, unless you turned it on in the settings.
cli-no-such-backup = There is no backup { $name }. “countersign vault backups” lists them.
cli-backup-unreadable = The backup of { $time } is damaged or has another password.
cli-check = { $path } is intact. Accounts: { $accounts }, in the trash: { $trash }, intact backups: { $backups }.

## The window: words used in several places

add = Add
back = Back
cancel = Cancel
close = Close
checking = Checking…
continue = Continue
copy = Copy
done = Done
lock = Lock
ok = OK
open = Open
password = Password
password-show = Show ({ $keys })
password-hide = Hide ({ $keys })
caps-lock = Caps Lock
reading = Reading…
working = Working
restore = Restore
restoring = Restoring…
save = Save
saving = Saving…
try-again = Try again
undo = Undo
text-cut = Cut
text-paste = Paste
show-more = Show more ({ $count })
account-count = { $count ->
        [0] Empty
        [one] 1 account
       *[other] { $count } accounts
    }
keys-control = Ctrl+{ $key }
keys-delete = Shift+Del
keys-enter = Enter
problem-title = That did not work
problem-unchanged = Nothing was changed
dialog-closed-title = The dialog was closed
dialog-closed = It had your password, and was left alone for two minutes. Nothing was changed. If it showed a new recovery key, that key does not work, so keep your old one.
problem-not-copied = The code was not copied
problem-nothing-added = Nothing to add
problem-nothing-on-screen = Nothing usable on the screen
problem-cannot-log-in = Cannot log in with this

## First run, and a new password

welcome-title = Welcome to Countersign
welcome-hint = Countersign makes the codes that sites ask for when you sign in. Choose a password, which encrypts your accounts on this computer.
new-password-title = Choose a new password
new-password-hint = It comes with a new recovery key.
new-password = New password
repeat-password = Once more
strength-none = Four or five unrelated words work well.
strength-weak = Easy to guess. Add a few unrelated words.
strength-fair = Fair. One more word would help.
strength-good = Good.
strength-strong = Strong.
password-too-weak = This password is too easy to guess. Use four or five unrelated words.
recovery-key = Recovery key
key-group = Group { $number } of { $total }: { $letters }
recovery-key-title = Save your recovery key
recovery-key-hint = It is the only way in if you forget the password, and it is shown only now. Keep it away from this computer.
recovery-key-hint-new = It replaces the old recovery key, and is shown only now. Keep it away from this computer.
recovery-key-is-saved = I have saved this key
recovery-key-written = Saved as { $path }. Print it, or move it off this computer.
print = Print
desktop-no-printing = This desktop has no print dialog. Save it to a file, and print that.
recovery-key-test-title = Test your recovery key
recovery-key-test-hint = Type the recovery key that you saved, to check that it opens this vault. Nothing is changed.
recovery-key-works = That key opens this vault.
recovery-key-make-new = Make a new recovery key
recovery-key-replace-hint = Type your password, which stays the same. Then you can print or save the new key.
recovery-key-replace = Use this key
recovery-key-replaced = The old recovery key no longer works. Your other computers will ask for the password.
recovery-sheet-title = Countersign recovery key
recovery-sheet-use = If you forget the password, choose “Use my recovery key” on the locked screen. Anyone with this key and your vault file can read your accounts. A new password replaces this key.
save-to-file = Save to a file
create-vault = Create my vault
change-password = Change password

## Locked, or unreadable

unlock = Unlock
unlocking = Unlocking…
unlock-title = Countersign is locked
quick-lock-hint = Type your PIN. After three wrong tries, you need your password.
quick-lock-change = Change the PIN
quick-lock-use-pin = Use my PIN
quick-lock-use-system = Use system authentication
quick-lock-wrong-pin = { $count ->
        [one] Wrong PIN. One try is left.
       *[other] Wrong PIN. { $count } tries are left.
    }
quick-lock-out-of-tries = That was the third wrong PIN. Type your password.
quick-lock-not-confirmed = The system did not confirm that it is you. Try again, or unlock another way.
desktop-no-user-check = System authentication is not available, because polkit, its agent or Countersign’s policy file is missing. Unlock another way.
quick-lock-offer = Next time, you could unlock with a short PIN.
quick-lock-choose = Choose a PIN
quick-lock-choose-hint = 4 to 12 digits, for this computer. After a restart, eight hours or three wrong tries, you need your password.
quick-lock-bad-pin = A PIN has 4 to 12 digits, and nothing else.
quick-lock-pins-differ = The two PINs differ. Type the second again.
quick-lock-pin-set = You can now unlock with your PIN.
gate-for-quick-lock = Setting up a quicker way to unlock needs your password.
lock-fully = Lock fully
quick-pin-or-password = PIN or password
quick-hint-system = Enter: system authentication
settings-unlocking = Unlocking
settings-pin = Unlock with a PIN
settings-pin-detail = Someone at your desk gets only three tries. Someone who steals the disk still needs the password.
settings-system-check = Unlock with system authentication
settings-system-check-detail = Uses your login password or fingerprint. Someone who steals the disk still needs the vault’s password.
copied-late = Copied. The next code takes its place in { $seconds } s.
copied-next = The clipboard now has the next code.
unlock-use-recovery-key = Use my recovery key
unlock-use-password = Use my password
unlock-go-back = Go back to the old password
unlock-calculator-waits = A calculator asks to connect. Unlock to answer it.
unlock-something-waits = Unlock to continue with what you just opened.
unlock-draft-waits = Unlock to continue where you left off.
draft-banner = What you typed is not saved yet.
draft-discard = Discard
draft-of-other-vault = What you typed before the lock belongs to another vault, and cannot be brought back here.
lock-keyring-failed = The window is locked, but this device’s key may still be in the keyring. { $cause }
lock-key-stays = Locked. This device’s key could not be removed from the keyring, so Countersign ignores it and will try again. { $cause }
recover-title = Recover your vault
recover-hint = Type the recovery key that you saved. Then you choose a new password.
lost-both = I have lost that too
lost-both-title = Nobody can open this vault
lost-both-hint = It opens only with its password or recovery key. Whatever you choose here, its file is kept, in case you find one of them.
lost-both-open = Open another vault
lost-both-kept = Your old vault is still at { $path }.
trouble-title = Your vault cannot be opened
trouble-newest = Newest
trouble-no-backup = This computer has no backup of it. Restore from your backup folder, if you have one.
trouble-restore = Restore this backup
trouble-restored = Your vault is restored.
trouble-start-over = Start a new, empty vault
password-or-recovery-key = Password or recovery key
repair = Repair

## Codes

tab-codes = Codes
tab-calculator = Calculator
tab-services = Services
tab-settings = Settings
tab-moving = Import and export
tab-tools = Tools
tab-panes = Panes
search = Search
scan = Scan
scan-screen = Scan the screen
scan-waiting = Waiting for the desktop…
scan-refused-title = Screenshots are not allowed
scan-refused = The desktop remembers that you refused screenshots. To allow them, choose “Ask again”. Choosing an area yourself needs no permission.
scan-failed-title = The screen could not be read
scan-area = Choose an area
scan-paste = Paste a screenshot
scan-ask-again = Ask again
scan-again = Scan again
add-account = Add an account
import-file = Open a picture or file
import-from-app = Import from another app
scan-camera = Scan with a camera
use-camera = Use a camera
camera-hint = Hold the QR code up to the camera, about a hand’s length away.
camera-so-far = { $count ->
        [one] 1 account so far.
       *[other] { $count } accounts so far.
    }
camera-enough = Go on with these
source-camera = your camera
next = Next
pin = PIN
pin-title = This account’s PIN
pin-hint = The PIN is part of the key: a wrong PIN gives wrong codes, with no warning. You can change it in the account’s menu.
pin-enter = Enter PIN
pin-change = Set the PIN
pin-save = Save and copy
note-add = Add a note
note-show = Show the note
note = Note
note-example = Anything to keep with this account
note-saved = The note is saved.
note-unsaved = The note is not saved. Press Escape again to throw it away.
paste = Paste a link or picture
type-key = Type a key
filter-all = All
filter-all-codes = All codes
filter-favourites = Favourites
no-match = No account matches.
matches = { $count ->
        [one] { $count } match.
       *[other] { $count } matches. Scroll, or type more.
    }
matches-in-trash = { $count ->
        [one] { $count } match in the trash
       *[other] { $count } matches in the trash
    }
quick-more = { $count } more below
clear-search = Clear the search
search-everywhere = Search all accounts
first-account-title = Add your first account
first-account-hint = In a site’s security settings, turn on two-factor login with an authenticator app. Leave its QR code on the screen, then scan.
first-account-paste = Or paste a link or picture with Ctrl+V
in-trash = { $count ->
        [one] 1 account is in the trash
       *[other] { $count } accounts are in the trash
    }
next-code = Next code
next-is = next { $code }
counter-is = counter { $counter }
account-menu = More for { $title }
is-favourite = favourite
has-note = has a note
code-is-hidden = code hidden
list-spoken-hint = Type to search. Enter copies the code.
details-more = More
details-of = Details of { $title }
list-hint = Click a row, or press Enter, to copy its code.
list-hint-selecting = Click a row, or press Enter, to select it.
list-hint-wide = Click a row for details. Click its code, or press Enter, to copy.
details-sites = Sites
details-versions = { $count ->
    [one] 1 change to its key, note or settings
   *[other] { $count } changes to its key, note or settings
    }
copy-code = Copy the code
show-code = Show the code
favour = Add to favourites
unfavour = Remove from favourites
edit = Edit
show-qr = Show as a QR code
delete = Delete
trashed = { $count ->
        [one] Moved { $title } to the trash.
       *[other] Moved { $count } accounts to the trash.
    }
untrashed = { $count ->
        [one] Restored { $title }.
       *[other] Restored { $count } accounts.
    }

## Adding and editing

form-title-found = Add this account?
form-title-edit = Edit account
form-key = Key
form-in-trash = { $title } has this key, and is in the trash with its note and tags.
form-namesake = You already have { $title }, with another key.
replace-title = Replace this account’s key?
replace-hint = Replace it if the site has given you a new key. The account keeps its tags, sites and note, and the old key stays among its earlier versions.
replace-key = Replace the key
keep-both = Keep both
key-replaced = { $title } has its new key. The old one is among its earlier versions.
form-add-as-new = Add it as a new account instead
form-key-example = The setup key that the site shows
form-first-code = Does the site ask for a code to finish? Click this one to copy it. Adding the account copies it too.
first-code-copied = Its code is copied: paste it into the site’s set-up page.
form-key-needed = Type the key first. Sites often show it under “Can’t scan the code?”.
form-key-not-kept = No code is shown, because the key could not be saved. { $cause }
form-preview-hint = The code will show here as you type.
form-issuer = Site or service
form-issuer-example = Example
form-name = User name
form-name-example = you@example.com
form-tags = Tags
form-tags-example = Work, Money
form-more-options = More options
form-fewer-options = Fewer options
form-kind = Kind
form-key-spelling = The key is written in
form-base32 = Base32
form-hex = Hex
form-suite = Suite
form-algorithm = Algorithm
form-digits = Digits
form-period = Seconds per code
form-counter = Next counter
form-parameters-hint = Change these only if the site says so. Other values give codes that it refuses.
add-anyway = Add anyway
show-it = Show it
import-title = { $count ->
        [one] Found 1 account
       *[other] Found { $count } accounts
    }
import-from = From { $app }
import-new = { $count } new
import-duplicates = { $count } already there
import-skipped = { $count } skipped
import-some-skipped = { $count ->
        [one] 1 record cannot be imported. “Skipped” says why.
       *[other] { $count } records cannot be imported. “Skipped” says why.
    }
import-tick-all = Tick all
import-tick-none = Untick all
import-key-twice = { $title } has the same key as { $first }, so only { $first } is added.
import-adds-note = You already have { $title }. Its note will be added.
import-adds-recovery-codes = You already have { $title }. Its recovery codes will be added.
note-move-codes = Move its recovery codes out
import-adds-pin = You already have { $title }. Its PIN will be added.
import-adds-version = You already have { $title }, with another note, PIN, time offset or set of recovery codes. The new one is kept as an earlier version.
import-raises-counter = { $title } has a higher counter in the other app. Its counter here will be raised to match.
import-add = { $count ->
        [one] Add 1 account
       *[other] Add { $count } accounts
    }
import-restore = { $count ->
    [one] Restore 1 from the trash
   *[other] Restore { $count } from the trash
    }
import-restore-detail = With the old name, note and tags, instead of as a new account.
import-plain-reminder = The unencrypted file is still on disk; delete it once you have checked the codes.
import-plain-has-more = The unencrypted file is still on disk. Keep it: it holds more than was imported, or an account may be wrong.
imported = { $count ->
        [one] Added 1 account.
       *[other] Added { $count } accounts.
    }
path-hint = This desktop has no file dialog, so type the path. You can also drop a file on the window.
path-name = Path
path-example = ~/Downloads/export.json
gate-title = Type your password
gate-for-qr = The QR code holds this account’s secret key.
gate-for-note = A note may hold secrets.
gate-for-recovery-codes = A recovery code signs in to the site without the authenticator.
gate-for-phone = The vault’s password is needed, since this decides which folder your phone’s accounts come from.
gate-for-history = Earlier versions show keys, PINs and notes.
gate-for-export = An export holds your secret keys.
gate-for-practice = Only to check that you still know it. If you do not, lock the vault and use your recovery key.
password-reminder = You have not typed your password for a month. Do you still know it?
password-practise = Check
password-practised = That is right. You will be asked again in a month.
gate-for-service = This decides where the account’s secret is sent.
gate-for-keyfile = The next step can save or send this keyfile’s secret token.
gate-for-password = Type your current password first.
gate-for-cookie = Whoever has the cookie stays signed in as you, even after a lock.
gate-for-authen = This decides which device can sign in as this user.
gate-for-parameters = These options change the account’s codes, and can show future ones.
gate-for-browser = A paired browser gets codes whenever the vault is unlocked.
gate-for-erasing = What is erased cannot be brought back from the trash.
gate-for-location = This decides where your vault and its backups are kept.
gate-for-merge = Anyone who knows your old password could have written that file.
gate-for-setting = This setting decides who can get at your codes, and for how long.
gate-for-draft = Then you get back what you typed.
gate-wrong-password = Wrong password. Try again.
transfer-hint = Scan this QR code with another authenticator. Anyone who sees it can generate your codes.
qr-with-key = QR code. Its key follows, for typing instead.
qr-of-transfer = QR code, in the middle of the window. To transfer accounts without a camera, export a file instead.

## Trash and backups

trash = Trash
trash-hint = Deleted accounts stay here until you erase them.
never-added = Never added
never-added-banner = { $title } was never added. Its key is in the trash, in case the site already asks for its codes.
never-added-add = Add it
never-added-dismiss = Leave it in the trash
trash-empty-hint = Nothing here. Accounts that you delete wait here until you erase them.
empty-trash = Empty the trash
erase = Erase
erase-hint = First make sure that you can sign in without it. Older backups still hold it, for up to a year.
backups = Backups on this computer
backups-hint = Each change is backed up, encrypted. Restoring brings accounts back, and never removes one.
backups-detail = They restore deleted accounts, but are lost if this disk fails.
backup-brings-back = Restores { $names }
backup-has-nothing-more = { $count ->
        [one] 1 account, nothing to restore
       *[other] { $count } accounts, nothing to restore
    }
backup-unreadable = Damaged, or has another password
backup-has-versions = Has other keys or notes

## Settings

settings-appearance = Appearance
settings-show-calculator = Show the Calculator pane
settings-show-services = Show the Services pane
settings-theme = Theme
theme-system = System
theme-light = Light
theme-dark = Dark
settings-hide-codes = Hide codes
settings-hide-codes-detail = Copying still works, and does not show them.
settings-security = Security
settings-idle = Auto-lock when idle for
settings-lock-with-screen = Lock on screen lock and sleep
settings-clipboard = Clear the clipboard after
certificates = Trusted certificates
certificates-hint = For a server whose certificate is self-signed, or from a private authority, choose that certificate’s PEM file. Tiqr, the services and the bridge then trust it as well as the system’s.
certificates-forget = Trust only system certificates
settings-remember = Remember on this device
settings-remember-off = Uses the system keyring to open without the password while your desktop is unlocked. Your screen lock then replaces auto-lock when idle.
settings-remember-on = The vault unlocks when your screen does. If you lock it yourself, you need the password again.
settings-remember-on-with-locking = The vault unlocks when your screen does. After auto-lock when idle, or if you lock it yourself, you need the password again.
never = Never
seconds = { $count } s
minutes = { $count } min
hours = { $count } h
settings-tray-icon = Show a tray icon
settings-tray-detail = Copy codes without opening the window.
settings-no-tray = This desktop shows no tray, so closing the window quits.
settings-no-tray-but-stays = This desktop shows no tray.
settings-close-to-tray = Keep running when the window closes
backup-and-sync = Backup and sync
settings-about =
    Countersign { $version }
    { $path }

## Quick search

quick-title = Quick search
quick-hint-copy = Enter copies
quick-hint-type = Shift+Enter types
quick-hint-close = Esc closes
quick-not-typed = { $cause } The code is on the clipboard.
typing-unsupported = This desktop lets no program type into another.
typing-no-window = The window that you came from no longer has keyboard focus, so nothing was typed.
typing-no-key = The keyboard layout lacks one of the code’s characters, so nothing was typed.
typing-keys-held = A key was still held down, so nothing was typed.
typing-refused = The desktop did not allow typing.
typing-no-accessibility = To type, Countersign needs to be on in System Settings, Privacy & Security, Accessibility.
typing-just-allowed = Typing is allowed from now on. Nothing was typed this time, because the permission dialog took keyboard focus.
typing-allowed-for-now = The desktop does not remember this permission, so typing works from now until Countersign quits or you stop remote control. Nothing was typed this time.
hotkey-purpose = Search for a code
hotkey-malformed = A shortcut is Ctrl, Alt or Super with a letter, a digit, Space or F1 to F12, such as Ctrl+Alt+Space.
hotkey-off = Off
hotkey-on = On
hotkey-works = Opens a small search window over any program.
hotkey-chosen-by-desktop = Opens a small search window over any program. Change the keys in the desktop’s settings.
hotkey-no-keys = No shortcut is assigned yet. Set one in the desktop’s shortcut settings.
hotkey-asking = Waiting for the desktop, which may ask you first.
hotkey-hint = Get a code in any program with { $keys }.
menu-entry-offer = Add Countersign to your applications menu?
menu-entry-add = Add to the applications menu
menu-entry-detail = Links then open in Countersign, and Wayland needs it for the shortcut.
menu-entry-added = Countersign is now in the applications menu.
turn-on = Turn on
no-thanks = No, thanks
hotkey-taken = Another program has this shortcut. Choose a different one.
hotkey-unsupported = Countersign could not set a global shortcut. In the desktop’s keyboard settings, bind one to this command:
copy-command = Copy the command
desktop-search-copies = Copy the code
keys-ctrl = Ctrl
keys-shift = Shift
keys-space = Space
keys-escape = Esc

## The clock

clock-title = My codes are refused
clock-hint = Codes depend on the time, so the usual cause is a wrong clock. Compare it with a server’s, or with your phone’s.
clock-by-server = A server
clock-by-phone = My phone
clock-by-hand = By hand
clock-server = An HTTPS server to ask
clock-server-hint = It gets one request with nothing of yours in it, and sees your IP address.
clock-ask = Check time
clock-phone-code = The code that your phone shows now
clock-next-code = The code that your phone shows next
clock-phone-hint = For the account above. Nothing is sent.
clock-compare = Compare
clock-offset = Seconds to add to this computer’s time
clock-offset-hint = It applies to every account. One account’s own offset is under Edit.
clock-bad-offset = A time offset is a whole number of seconds, from -172800 to 172800.
clock-bad-url = That is not the address of an HTTPS server. Try one such as https://example.com.
clock-no-date = { $host } did not say what time it is. Try another server.
clock-no-fit = The account does not give that code within a day of now. If you typed it correctly, the key or its settings differ from the phone’s: add the account again.
clock-fits-far-off = This code matches a time { $span } away, but a typo can cause that by chance.
clock-second-code-needed = Wait for your phone’s next code, and type that too.
clock-not-in-a-row = These are not two codes in a row. One may be mistyped: start again with the code that your phone shows now.
clock-right = The time is right. If codes are still refused, the site’s own clock may be off, or it has given you a new key.
clock-behind = This computer’s clock is { $span } behind.
clock-ahead = This computer’s clock is { $span } ahead.
clock-advice = It is best to set the clock right. Until then, Countersign can make up for it.
clock-offset-outdated = This computer’s clock is right, so the time offset of { $seconds } s makes your codes wrong.
clock-offset-unsure = Codes are made with an offset of { $seconds } s for a wrong clock. The computer has restarted or its clock was set since, so that may be out of date.
clock-correct-all = Correct all codes
clock-offset-now = { $seconds ->
        [0] Codes follow this computer’s clock.
       *[other] Codes are made with a time offset of { $seconds } s.
    }
clock-unsynchronised = The system says that its clock is not synchronised, so codes may be refused.
clock-differs = This computer’s clock is { $span } away from that of { $host }, so codes may be refused.
clock-warn = Warn if the clock is not synchronised
form-time-offset = Time offset in seconds
export-no-time-offset = This format has no time offset. Remove the account’s offset to export it.
cli-try-clock = To check the clock, run “countersign clock check”.
cli-try-codes-work = If the codes work, say so with “countersign edit { $id } --codes-work”.
cli-try-force = Nothing was added. If it is the key, add it with --force.
cli-clock-try-apply = --apply does that.
cli-clock-try-two-codes = To apply so large a shift, give two codes in a row: --code FIRST --code SECOND.
cli-clock-synchronised = The system says that its clock is synchronised. To make sure, give --url or --code.
cli-clock-unknown = The system does not say whether its clock is right. Give --url or --code to find out.

## Pictures, order and several accounts at once

picture-choose = Choose a picture
picture-marks = Built-in logos
picture-file = From a file
picture-no-mark = No logo has that name. You can use a picture from a file.
picture-hint = A PNG, JPEG, WebP, GIF or BMP file. A small copy is kept in the vault.
picture-example = ~/Pictures/logo.png
picture-remove = Remove the picture
picture-unreadable = That is not a picture of at most 4,096 pixels a side. Choose another file.
picture-saved = Picture saved.
picture-removed = Picture removed.
select = Select
selected = { $count } selected
select-all = Select all
select-end = End the selection
move-up = Move up
move-down = Move down
tags-change = Change tags
tags-question = { $count ->
        [one] Tags of 1 account
       *[other] Tags of { $count } accounts
    }
tags-new = A tag to add
tags-hint = A tag that you turn on is added to all these accounts. One that you turn off is removed from all.
tags-saved = Tags saved.

## Keys and the desktop

shortcuts = Keyboard shortcuts
shortcuts-letters = Letters
shortcuts-choose = Choose an account
shortcuts-menu = Account menu
shortcuts-show-password = Show a typed password
shortcuts-select = Select it, or all
shortcuts-move = Move it up or down
shortcuts-next-control = Next control
shortcuts-close = Close the window
order-name = By name
order = Order of accounts
order-present = chosen
order-use = By use
order-hand = By hand
order-hand-hint = Drag a row to move it, or press Alt with an arrow key.
settings-text-size = Text size
percent = { $number }%
settings-language = Language
language-machine-made = The translations are machine-made.
settings-desktop = Desktop
settings-desktop-search = Show accounts in the desktop’s search
settings-desktop-search-detail = Type a site’s name there, and Enter copies its code. The search sees only names, and nothing while locked.
settings-autostart = Start in the tray at login
settings-autostart-hidden = Start at login, with no window
settings-open-links = Open otpauth and Tiqr links
settings-help = Help
manual = Open the manual

## The guide for moving in

guide-google = Show the transfer QR codes
guide-google-how = In the app’s menu, choose to transfer accounts (or codes), then to export them, and select the ones to move. With many accounts it shows several QR codes in turn, and you need them all.
guide-microsoft = Microsoft Authenticator has no export
guide-microsoft-how = At each site, set up two-factor login again and scan the new QR code. Keep the old app until all are done, and for any sign-ins that you approve in it.
guide-authy = Authy has no export
guide-authy-how = At each site, turn two-factor login off and on again, and scan the new QR code. Keep Authy and your Authy account until all are done.
guide-aegis = Export the vault
guide-aegis-how = Go to Settings › Import & Export › Export. Choose “Aegis (.JSON)”, and keep “Encrypt the vault” ticked.
guide-2fas = Export a backup file
guide-2fas-how = Go to Settings › 2FAS Backup › Export, and set a password for the file.
guide-ente = Export your codes
guide-ente-how = Go to Settings › Data › Export codes. Choose the encrypted format, and set a password for the file.
guide-bitwarden = Export as JSON
guide-bitwarden-how = In the password manager’s phone app, go to Settings › Vault › Export vault, and choose “.json (Password Protected)”. In Bitwarden Authenticator, go to Settings › Export and choose “.json”, which is not encrypted.
guide-keepassxc = Find your database file
guide-keepassxc-how = Countersign opens the .kdbx file itself, with its password and any key file. Only if it takes a hardware key, go to Database › Export › XML File. That file shows all your passwords, so delete it afterwards.
guide-1password = Export from the desktop app
guide-1password-how = Go to File › Export on a Mac, or find the export in the app’s menu on Windows and Linux. Pick your account and the 1PUX format. The file shows all your passwords, so delete it afterwards.
guide-apple = Export your passwords on a Mac
guide-apple-how = Open the Passwords app and, from the File menu, export all passwords to a file. This CSV file shows all your passwords, so delete it afterwards.
guide-proton = Export from Authenticator or Pass
guide-proton-how = In Proton Authenticator, go to Settings › Export and set a password. In Proton Pass, export from the settings as JSON or ZIP, without PGP. The Pass file shows all your passwords, so delete it afterwards.
guide-lastpass = Export your accounts to a file
guide-lastpass-how = In the settings of LastPass Authenticator, choose to transfer accounts, then to export them to a file rather than a QR code. The file is not encrypted, so delete it afterwards.
guide-duo = Duo Mobile has no export
guide-duo-how = At each site, set up two-factor login again and scan the new QR code. Keep Duo Mobile until all are done, and for any work or school sign-ins that need it.
guide-freeotp = Save a backup
guide-freeotp-how = On Android, tap the Backup icon in the top bar and save the file. It opens with the backup password that you chose when you set up FreeOTP.
guide-andotp = Create an encrypted backup
guide-andotp-how = Open the menu and choose Backup. Set the backup type to “Encrypted”, not OpenPGP, and tap “Create backup”.
guide-stratum = Back up to an encrypted file
guide-stratum-how = Go to Main menu › Back up › Back up to encrypted file, and set a password.
guide-raivo = Export a ZIP archive
guide-raivo-how = Go to Settings › Export OTPs to ZIP archive. There is no need to unpack it. It opens with your Raivo master password, not the passcode.
guide-gnome = Back up in the Aegis format
guide-gnome-how = Go to Preferences › Backup/Restore. Under “Backup”, choose Aegis and set a password for the file.
guide-steam = The Steam app has no export
guide-steam-how = Steam shows no key for other authenticators either, so keep its app. If you already have a maFile from a tool such as Steam Desktop Authenticator, Countersign reads that. An encrypted one needs its manifest.json beside it.
guide-yubico = Yubico Authenticator has no export
guide-yubico-how = The keys are in the YubiKey and cannot be read out. At each site, set up two-factor login again and scan the new QR code. Keep the accounts on the YubiKey until all are done.
guide-which = Which app?
guide-other = Something else
guide-from = From { $app }
guide-start = Choose your old app in the list
guide-start-how = You then see how to get the accounts out of it. If you already have a file, go straight on.
guide-other-step = Look for an export or a backup
guide-other-how = Most apps have one in their settings, and Countersign recognises the file by itself. QR codes and otpauth links work too. If there is none, set up two-factor login again at each site.
guide-show = Scan the QR codes here
guide-show-how = In any order. A photo of the phone’s screen works too.
guide-camera = Use the camera
guide-pictures = Open pictures
guide-bring = Open the file here
guide-bring-how = From a phone, bring it over by cable, or another way that you trust. You see the accounts before any is saved.
guide-open = Open the file
guide-anew = Scan each site’s new QR code
guide-anew-how = Open the site’s security settings on this computer, and leave its QR code on screen.
guide-confirm = Give the site a code from here
guide-confirm-how = That finishes the set-up. If it shows new recovery codes, keep them in the account’s note.
guide-compare = Compare a code with the old app’s
guide-compare-how = Keep the old app until you have signed in once.
guide-progress = { $read } of { $total } QR codes read
guide-review = Review these
guide-again = Start again

## The browser extension

settings-browser = Browser
browser-pitch = An extension for Firefox and Chromium fills in a code only on the site that it belongs to, so a phishing site gets none. It also warns of a Tiqr QR code shown on another site.
browser-no-store = The extension is in no store, so you load it from a folder.
browser-set-up = Set up the extension
browser-load-title = Load the extension
browser-copy-folder = Copy the folder’s path
browser-load-chromium = Chrome, Chromium and similar browsers: open chrome://extensions, turn on Developer mode, click Load unpacked and choose that folder.
browser-load-firefox = Firefox: in about:debugging, load the folder’s manifest.json as a temporary add-on. That lasts until Firefox closes. Ordinary Firefox cannot keep it until it is in Mozilla’s store; Firefox ESR can, as the manual says.
browser-then-pair = The extension then opens a page for pairing.
browser-paired-title = Paired browsers
browser-none-paired = None yet. Load the extension as below.
browser-paired-since = Since { $time }
browser-revoke = Revoke
browser-revoked = { $browser } is no longer paired.
browser-is-on = Allow the extension
browser-is-on-detail = Turning this off unpairs every browser, and removes the extension’s folder.
browser-pair-title = Pair with { $browser }?
browser-pair-hint = Pair only if the extension shows this same code. It can then get a site’s code while the vault is unlocked.
browser-pair = Pair
browser-paired = { $browser } is paired.
browser-no-vault = Countersign has no vault to open. See its window.
browser-busy = Finish or close what is open in Countersign’s window, and try again.
browser-several-keys = Several things on this page look like a key. Copy the right one, and paste it into Countersign.
browser-waited-too-long = The unlock took over two minutes. Try again.
browser-link-title = Link an account to this site
browser-link-search = Which account?
browser-link-question = Give this site its codes?
browser-link-elsewhere = { $title } already belongs to { $sites }, which has another owner. This could be a phishing site. Link only if you know that both are the same service.
browser-link-sibling = { $title } already belongs to { $sites }. This is another host in the same domain.
browser-link = Link
browser-link-anyway = Link anyway
browser-linked = { $title } now belongs to { $site }.
site-page = Page
site-owner = Its domain
site-in-capitals = In capitals
site-international = This address has letters outside A to Z, which can imitate other letters. It is shown here in encoded form (Punycode).
site-imitates = This looks like { $site }, but is not.
site-widen = Allow all of { $domain }
site-widen-detail = Leave this off if others can publish pages on that domain.
site-remove = Remove { $site }
sites-title = Sites of { $title }
sites-hint = The browser extension fills in its code on these, and nowhere else.
sites-hint-tiqr = A login QR code from these pages, or from the service’s own hosts, gets no warning.
sites-add = Add a site
details-fills-on = Fills in the browser on
form-bound-to = The browser will fill it in on { $site }.
form-fill-on = Let the browser fill it in on { $site }
unlock-to-fill = Unlock to fill in a code on { $host }.
unlock-browser-waits = Unlock to continue with the browser’s request.
tiqr-shown-on = Shown on
tiqr-page-known = This page is known to belong to { $service }.
tiqr-page-unchecked = Countersign cannot tell which page showed this QR code. To have that checked, cancel and use Scan this page in the browser extension.
tiqr-page-unknown-title = This page is not known to be { $service }
tiqr-page-unknown = It may be a phishing site that copied the real site’s QR code. If so, logging in lets its owner into your account. The service itself is at { $host }.
tiqr-page-unencrypted = The page is not encrypted, so anyone on the network could have forged it.
tiqr-do-not-log-in = Do not log in
tiqr-trust-page = I trust this page
tiqr-page-second-step = Whoever runs { $host } could be logged in as you.
tiqr-remember-page = Remember this page for { $service }
tiqr-log-in-anyway = Log in anyway
cli-browser-on = Registered with { $browsers }. The extension is in { $folder }
cli-browser-off = No browser is set up. "countersign browser install" does that.

## Doctor

doctor-title = Check this computer
doctor-checking = Checking…
doctor-works = Available.
doctor-display = Display
doctor-clipboard = Clipboard
doctor-portals = Scan and file dialogs
doctor-keyring = Keyring
doctor-tray = Tray icon
doctor-shortcut = Global shortcut
doctor-extension = Browser extension
doctor-clock = Clock
doctor-backups = Backups
doctor-extension-off = Not set up. To fill in codes in your browser, open Settings, Browser, or run “countersign browser install”.
doctor-extension-unpaired = No browser is paired yet. Load the extension and click its button.
doctor-extension-paired = A browser is paired.
doctor-extension-flatpak = The Flatpak’s sandbox keeps browsers from reaching Countersign. To use the extension, install another package, which opens the same vault.
doctor-flatpak = Flatpak
doctor-flatpak-lacks = Its sandbox hides devices, system services and other programs. So it has no camera, calculator bridge, system authentication or desktop search, and does not notice screen lockers such as swaylock. The other packages do.
doctor-clock-synchronised = The system keeps it synchronised.
doctor-clock-unsynchronised = It is not synchronised, so codes may be refused. Turn on automatic time in the system’s settings.
doctor-clock-unknown = The system does not say whether it is synchronised. If codes are refused, run “countersign clock check”.
doctor-no-backup-folder = Not backed up. Choose a backup folder on another disk in the settings, or with “countersign vault backup-to”.
desktop-no-tray = This desktop shows no tray icons. On GNOME, install the AppIndicator extension. Elsewhere, add a tray to the panel.
desktop-no-shortcut = This desktop offers apps no global shortcut. In its keyboard settings, bind one to “countersign quick”.

## Recovery codes

recovery-codes = Recovery codes
recovery-codes-keep = Keep recovery codes
recovery-codes-offer = Once { $title } has taken the code, it may give you recovery codes.
recovery-codes-offer-keep = Keep the codes
recovery-codes-paste = Paste the codes here, with any text around them
recovery-codes-open-file = Open the site’s file
recovery-codes-from-note = Take them from the note
recovery-codes-no-picker = This desktop has no file dialog. Open the file in a text editor, and paste its text here.
recovery-codes-found = { $count ->
        [one] { $count } code was found. Compare it with the site’s.
       *[other] { $count } codes were found. Compare them with the site’s.
    }
recovery-codes-unsure = { $count ->
        [one] Is this one code? Tick it to keep it. If it is several, put each on its own line above.
       *[other] Are these codes? Tick those to keep. If one holds several, put each on its own line above.
    }
recovery-codes-replace = These replace the old codes
recovery-codes-replace-detail = A site’s new codes usually end its old ones. The old ones stay as an earlier version.
recovery-codes-save = { $count ->
        [one] Save { $count } code
       *[other] Save { $count } codes
    }
recovery-codes-saved = { $count ->
        [one] Saved { $count } recovery code.
       *[other] Saved { $count } recovery codes.
    }
recovery-codes-unsaved = The codes are not saved. Press Escape again to throw them away.
recovery-codes-count = { $left } left, { $used } used
recovery-codes-hint = Use one when the site does not take the usual code. Each works only once.
recovery-codes-take = Use a code
recovery-codes-taken = It is copied, and marked as used. Paste it where the site asks for a recovery code.
recovery-codes-show = Show all
recovery-codes-hide = Hide them
recovery-codes-add = Add new codes
recovery-code-used = used
recovery-codes-few-left = { $count ->
        [one] Only { $count } recovery code is left. Get new ones in the site’s security settings.
       *[other] Only { $count } recovery codes are left. Get new ones in the site’s security settings.
    }
recovery-codes-none-left = All recovery codes are used. Get new ones in the site’s security settings.
recovery-codes-none = This account has no recovery codes. Add those that the site gave you.
recovery-codes-too-many = An account can keep at most { $limit } recovery codes. Give only those of one site.
recovery-codes-text-too-long = This text is over 200 kB, which is too long for recovery codes. Copy only the part with the codes.
recovery-codes-not-found = No recovery codes were found. Put each code on a line of its own. A phrase of words belongs in the note.
recovery-codes-not-text = This file is not plain text in UTF-8. If it is a PDF or a document, open it and copy the codes from it.
cli-recovery-code-unsure = Line { $line } has something that may be a code, and it was not added. If it is one, add it with --force.
cli-recovery-code-question = Is “{ $text }” one recovery code?
cli-recovery-codes-question = { $count ->
        [one] Save { $count } code?
       *[other] Save { $count } codes?
    }
cli-recovery-codes-none-sure = Nothing was added, since nothing was certainly a recovery code.

## Tidying: tags, dates and duplicates

tag-menu = Options for the tag { $tag }
tag-rename = Rename the tag
tag-rename-hint = It changes on every account. The name of another tag joins the two.
tag-name = Name of the tag
tag-remove = Remove the tag
tag-renamed = { $count ->
        [one] Renamed the tag on { $count } account.
       *[other] Renamed the tag on { $count } accounts.
    }
tag-removed = { $count ->
        [one] Removed the tag from { $count } account.
       *[other] Removed the tag from { $count } accounts.
    }
tag-empty = A tag needs a name.
tag-unknown = No account has that tag. Check its spelling.
cli-no-tags = No account has a tag.
date-added = Added on { $date }
date-used = Last used here on { $date }
date-deleted = Deleted on { $date }
filter-duplicates = Duplicates
duplicate-name-mark = { $number } of { $total } with this name
duplicate-key-mark = duplicate key
duplicates-compare = Compare duplicates
duplicates-title = Which one do you want to keep?
duplicates-same-key = They have the same key, so one is enough. It takes over the others’ tags and sites, and they go to the trash. Where it has a note or recovery codes of its own, theirs are kept under Earlier versions.
duplicates-other-keys = Their keys differ, and a site usually takes only the newest. Sign in with a code before you choose. The others go to the trash.
duplicates-keep = Keep only this
duplicates-keep-all = Keep them all
duplicates-trashed = { $count ->
        [one] Moved { $count } duplicate to the trash.
       *[other] Moved { $count } duplicates to the trash.
    }

## The phone

phone = Phone
phone-intro = See which accounts your phone lacks, and bring new ones over in both directions. Nothing is ever deleted on either side.
phone-with-folder = Aegis, Ente, Stratum or 2FAS
phone-with-folder-hint = Have the app back up to a folder that Syncthing or a cloud drive brings to this computer. In 2FAS, export to that folder by hand.
phone-without-folder = Any other app
phone-without-folder-hint = Compare once with its export. In Google Authenticator choose “Transfer accounts”, and show the QR codes to the camera or open pictures of them.
phone-open-export = Open an export
phone-follow = Follow its backups
phone-follow-hint = Choose the folder where the phone’s backups arrive. Countersign only reads it, and keeps their password in your vault.
phone-folder-example = ~/Sync/Aegis
phone-password = Password of the backups
phone-password-example = If they have one
phone-follow-start = Follow
phone-enter-password = Enter it
phone-change = Change
phone-stop = Stop following
phone-forget = Forget it
phone-following = Following { $path }.
phone-not-followed = No phone’s folder is followed.
phone-compared-once = Later changes on the phone show only when you compare again.
phone-backup-age = { $count ->
        [0] The phone’s newest backup is from { $time }, less than a day ago.
        [one] The phone’s newest backup is from { $time }, a day ago.
       *[other] The phone’s newest backup is from { $time }, { $count } days ago.
    }
phone-on-both = { $count ->
        [one] { $count } account is on both.
       *[other] { $count } accounts are on both.
    }
phone-in-step = Your phone is in step.
phone-only-there = Only on the phone
phone-only-here = Only here
phone-differing = Same account, other codes
phone-differing-hint = The key or its settings differ, so the site probably takes only one side’s codes. Try them, then copy the one that works.
phone-deleted-here = Deleted here
phone-deleted-hint = The phone still has these, and they are not offered again. To get one back, restore it from the trash or import the backup.
phone-here = Here
phone-send = Send to the phone
phone-send-one = Send
phone-send-hint = Scan the QR codes one after another in the phone’s app, or save one file and import it there.
phone-only-by-file = A QR code cannot take this one to the app. Use a file.
phone-counter-warning = A counter-based account on two devices repeats codes, which the site refuses. Use it on only one.
phone-has-it = On the phone
phone-lacks-it = Not on the phone. Send it
phone-has-all = The phone has all of these accounts, so there is nothing to export.
phone-offer = New on your phone: { $names }.
phone-put-on = Add to my phone too
phone-put-on-offer = Do you want { $title } on your phone too?
phone-folder-away = The folder { $path } cannot be reached. Check its name, or connect its disk or drive.
phone-no-backup = There is no backup of Aegis, 2FAS, Ente or Stratum in { $path } yet. Make one in the app, and wait for it to sync.
phone-needs-password = The phone’s backup { $name } is encrypted, and its password is needed.
phone-wrong-password = The password does not open the phone’s backup { $name }. It may have been changed in the app, or the file may be incomplete.
phone-unreadable = The phone’s backup { $name } cannot be read, so nothing was changed. If it is still syncing, it is read once it is whole. { $cause }
phone-unknown = Nothing is known of your phone yet. Use “countersign phone follow FOLDER”, or “countersign phone compare FILE”.
phone-not-encrypted = The backup { $name } has no password, though you gave one, so it was not used. If it is your phone’s, follow the folder again without a password.
phone-compared-on = Compared with an export on { $date }.
phone-counters-raised = { $count ->
        [one] { $count } counter was raised to the phone’s.
       *[other] { $count } counters were raised to the phone’s.
    }
phone-folder-is-read-only = That folder holds your phone’s backups, where this file could pass for one or replace one. Choose another folder.
cli-try-phone-password = Give it with “countersign phone follow FOLDER --import-password-file FILE”.
cli-phone-is-followed = A folder is followed already. Use “countersign phone status”, or stop with “countersign phone follow --none”.
cli-phone-deleted = { $count ->
        [one] { $count } account that was deleted here is left on the phone.
       *[other] { $count } accounts that were deleted here are left on the phone.
    }
cli-export-counts-here = A counter-based account on two devices repeats codes. To send it anyway, add --with-counters.

## Security keys

key-generic-name = Security key
key-mark-touch = { $key }, by touch
key-get-code = Get code
key-touch = Touch your security key if it blinks.
key-by-touch = by touch
key-touch-or-leave = Touch the key if it blinks. To stop, pull it out instead.
key-spare-differs = The spare has an account of this name that gives other codes. Remove that one first.
key-spare-no-counters = A key does not tell its counter, so a spare would repeat used codes.
key-no-service = Security keys need the smart card service, which is not running. On Linux, install the package pcscd.
key-denied = The smart card service does not let this session in. Use the key at the computer itself.
key-none = No security key that holds codes was found. Plug in a YubiKey or Nitrokey.
key-in-use = Another program holds the security key. If it is GnuPG, run “gpgconf --kill scdaemon”.
key-pulled-out = The security key was pulled out. Plug it in and try again.
key-needs-password = The security key needs its password or PIN first.
key-wrong-password = The security key does not take that password. It wants its own, not the vault’s.
key-wrong-pin = { $count ->
        [one] Wrong PIN. The key allows { $count } more try.
       *[other] Wrong PIN. The key allows { $count } more tries.
    }
key-not-touched = The security key was not touched in time. Try again, and touch it when it blinks.
key-cancelled = Waiting for the security key was cancelled.
key-code-expired = The code had expired by the time the key was touched. Ask for another.
key-full = The security key is full. Remove an account from it first.
key-list-too-long = This Nitrokey has more names than it can list to a smart card reader. Shorten or remove some with Nitrokey’s own app.
key-name-taken = The key already has an account of this name, and it was left alone. Remove that one, or rename this one.
key-account-gone = That account is no longer on the security key.
key-account-unchangeable = This account is on a security key, so it cannot be changed here. Its menu has what you can do with it.
key-other-code = The key gave a wrong code for this account, so it was taken off again. Keep using it from the vault.
key-unconfirmed = It was written but not checked, so compare its codes with the vault’s before you rely on it. { $cause }
key-cannot-hold = The key cannot hold this account. { $reason }
key-no-such-kind = It has no accounts of the kind “{ $kind }”.
key-no-such-digits = Its codes have 6 to 8 digits.
key-no-sha512 = A Nitrokey has no SHA512.
key-no-time-offset = It has no place for a time offset.
key-no-such-counter = The counter is too high.
key-other-period = Its name there stands for another period.
key-name-length = It needs a name, which with the issuer is at most { $limit } bytes long.
key-bad-reply = The security key’s reply cannot be read. Plug it in again.
key-failed = The security key failed with status { $status }. Plug it in again.
key-is-locked = { $key } needs its password to show its accounts.
key-has-pin = { $key } may have more accounts behind its PIN.
key-password-hint = Type the password that protects this key’s accounts.
key-pin-hint = { $count ->
        [one] Type this key’s PIN. { $count } try is left.
       *[other] Type this key’s PIN. { $count } tries are left.
    }
key-remember = Remember it in the vault
key-password-forget = Forget its password or PIN
key-password-forgotten = The vault no longer keeps the key’s password.
key-put = Put on a security key
key-put-hint = { $key } never gives a secret back, so the vault keeps its copy.
key-with-touch = Ask for a touch before each code
key-write = { $count ->
        [one] Write { $count } account
       *[other] Write { $count } accounts
    }
key-writing = Writing. Touch the key whenever it blinks. To stop, pull it out.
key-put-checked = Written and checked.
key-put-done = { $count ->
        [one] { $count } account is on { $key }, and gave the right code. The vault keeps its copy.
       *[other] { $count } accounts are on { $key }, and gave the right codes. The vault keeps its copies.
    }
key-plug-in = Plug in the security key.
key-plug-in-other = Plug in the other key. You can pull this one out first.
key-spare = Make a spare key
key-spare-hint = { $first } has these accounts, and { $key } lacks them.
key-spare-whole = { $key } has an account of each name that { $first } shows.
key-not-in-vault = The vault does not have it. Set it up again at its site, and keep it in the vault this time.
key-remove = Remove from the key
key-remove-question = Erase { $title } from { $key }?
key-removed = { $title } is off the key.
key-copy-sure = The vault has this account too, and gives the same codes.
key-copy-by-name = The vault has an account of this name, but it may have another secret. Compare a code from each first.
key-copy-missing = This may be the only copy, since the vault does not have it. Without another way in, you would be locked out of its site.
gate-for-key-writing = This copies secrets to a security key.
gate-for-key-erasing = This erases an account from the key for good.
doctor-security-keys = Security keys
doctor-no-security-key = The smart card service runs, and no key is plugged in.
cli-key-password-needed = The security key needs its password. Give it with --key-password-file.
cli-key-has-pin = The key may have more accounts behind its PIN. Give that with --key-password-file.
cli-key-no-match = No account on the key matches. “countersign security-key list” shows them all.
cli-key-several = Several keys are plugged in. Choose one with --reader and a part of its reader’s name:
cli-prompt-security-key-password = Password of { $key }:
