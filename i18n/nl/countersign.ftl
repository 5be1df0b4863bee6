# Machine-made translation of the English catalogue. No native speaker has reviewed it.

app-name = Countersign
app-no-home = Er is geen persoonlijke map voor back-ups en instellingen. Stel de variabele HOME in.

## Files

file-read-failed = Kan { $path } niet lezen: { $cause }
file-write-failed = Kan niet naar { $path } schrijven: { $cause }
file-too-large = { $path } is groter dan de limiet van { $limit } MiB. Controleer of het het juiste bestand is.
file-outside-flatpak = De Flatpak kan niet bij { $path }. Kies het in de bestandskiezer van het venster, of sta de map toe met “flatpak override --user --filesystem=MAP app.countersign.Countersign”.
cause-not-found = het bestaat niet. Controleer de naam.
cause-exists = het bestaat al en wordt niet overschreven. Kies een andere naam.
cause-cut-off = de schijf lijkt niet aangesloten. Sluit die aan en probeer het opnieuw.
cause-permission = toegang geweigerd. Controleer wie de eigenaar van het bestand en de map is.
cause-folder = het is een map. Kies een bestand.
cause-disk-full = de schijf is vol. Maak ruimte vrij en probeer het opnieuw.
cause-read-only = de schijf is alleen-lezen. Maak de schijf beschrijfbaar en probeer het opnieuw.
cause-read-back = de schijf gaf andere gegevens terug dan er waren geschreven
cause-other = { $detail }. Controleer het pad en de schijf en probeer het opnieuw.

## Codes and accounts

otp-unsupported-algorithm = Dit algoritme wordt niet ondersteund. Gebruik SHA1, SHA256 of SHA512.
otp-digits-out-of-range = Ongeldig aantal cijfers. Een code heeft 1 tot 10 cijfers.
otp-period-out-of-range = Ongeldige periode. Gebruik een geheel aantal seconden, 1 of meer.
otp-counter-out-of-range = Ongeldige teller. Gebruik een geheel getal, 0 of meer.
kind-totp = Op tijdbasis
kind-hotp = Op tellerbasis
kind-steam = Steam
kind-motp = mOTP
kind-yandex = Yandex
kind-ocra = OCRA
kind-tiqr = Tiqr
kind-keyfile = Sleutelbestand
kind-tinyauth = Tinyauth
kind-authen = Authen
kind-titan = Titan
kind-unknown = Nieuwere Countersign nodig
account-unnamed = Naamloos
account-label-too-long = Een naam of label is langer dan { $limit } tekens. Kort de tekst in.
account-note-too-long = De notitie is langer dan { $limit } tekens. Kort de tekst in.
account-bad-site = Een site is een host zoals example.com, een webadres, of *.example.com voor een heel domein met één eigenaar.
account-pin-needed = Dit account heeft eerst de pincode nodig om een code te kunnen geven.
account-yandex-key-length = Een Yandex-sleutel heeft 26 of 42 tekens. Kopieer de hele sleutel.
account-yandex-checksum = In deze Yandex-sleutel zit een typefout: het controlegetal klopt niet. Vergelijk hem letter voor letter of scan de QR-code.
account-yandex-pin-length = Bij deze Yandex-sleutel hoort een pincode van { $length } cijfers. Typ de pincode die je bij Yandex hebt gekozen.
account-suite-needed = Een OCRA-account heeft een suite nodig, zoals OCRA-1:HOTP-SHA1-6:QN08.
account-no-such-parameter = Bij accounts van de soort ‘{ $kind }’ kun je geen { $parameter ->
        [algorithm] algoritme
        [digits] aantal cijfers
        [period] periode
        [suite] suite
        [challenge] challenge
        [pin] pincode
       *[counter] teller
    } kiezen. Laat dit weg of kies een andere soort.
account-counter-exhausted = De teller van dit account staat op de hoogste waarde. Stel het account opnieuw in op de site.
account-unknown-kind = Dit account is gemaakt met een nieuwere Countersign. Werk de app bij om het te gebruiken.
account-tiqr-has-no-code = Een Tiqr-account logt in met de QR-code van een site. Scan die QR-code of geef hem door aan ‘countersign tiqr login’.
account-keyfile-has-no-code = Een sleutelbestand geeft geen code. ‘countersign keyfile packet’ toont de inloggegevens.
account-service-has-no-code = Dit is een { $kind }-account, en dat geeft geen code. ‘countersign --help’ toont de opdrachten ervoor.
no-link-for-kind = Dit soort account heeft geen link of QR-code die een andere app kan lezen.
link-lacks-offset = Een link kan de tijdcorrectie van dit account niet bevatten, dus de codes van de andere app zullen afwijken.

## The vault

vault-none = Er staat geen kluis op { $path }. Maak er een met ‘countersign init’ of open de app.
vault-vanished = De kluis op { $path } ontbreekt. Staat hij op een andere schijf, sluit die dan aan.
vault-exists = { $path } bestaat al en wordt nooit overschreven. Kies een andere plek met --vault.
vault-dangling-link = { $path } ligt achter een verbroken koppeling, dus je kluis staat misschien op een losgekoppelde schijf. Sluit die aan, of verwijder de koppeling om een nieuwe kluis te beginnen.
vault-foreign = { $path } is geen Countersign-kluis, of het begin ervan is beschadigd. Er is niets aan veranderd.
vault-damaged = De kluis op { $path } is beschadigd. Er is niets aan veranderd.
vault-newer = { $path } is opgeslagen door een nieuwere Countersign (formaat { $format }). Werk de app bij om de kluis te openen.
vault-too-costly = Deze kluis vraagt meer geheugen of tijd dan een echte kluis ooit doet en is daarom niet geopend. Gebruik een back-up.
vault-full = De kluis zou groter worden dan 512 MiB, dus er is niets gewijzigd. Leeg de prullenbak of gebruik een tweede kluis.
vault-wrong-password = Onjuist wachtwoord. Probeer het opnieuw of gebruik je herstelsleutel.
vault-empty-password = Het wachtwoord is leeg. Kies een wachtwoord.
vault-untypable-password = Het wachtwoord bevat een tab, een regeleinde of een ander teken dat je niet kunt typen. Kies er een zonder.
vault-earlier-password = Dat is een eerder wachtwoord of een eerdere herstelsleutel. Een oud bestand heeft de kluis vervangen; typ je huidige wachtwoord om dat te herstellen.
vault-no-recovery-key = Deze kluis heeft geen herstelsleutel, want hij komt uit een export. Gebruik het wachtwoord van de export.
vault-wrong-recovery-key = Dat is niet de herstelsleutel van deze kluis. Controleer op typefouten; bij elk nieuw wachtwoord hoort ook een nieuwe sleutel.
vault-malformed-recovery-key = Een herstelsleutel heeft acht groepen van vier letters en cijfers. Controleer of er niets ontbreekt.
vault-stale-device-key = De sleutel in de sleutelbos opent de kluis niet meer. Gebruik het wachtwoord.
vault-rekeyed = Het wachtwoord van de kluis is elders gewijzigd, of er is een andere kluis voor in de plaats gekomen. Ontgrendel de kluis opnieuw.
vault-password-changed-elsewhere = Het wachtwoord is op een andere computer gewijzigd. Typ het nieuwe. De wijzigingen van deze computer zijn veilig.
vault-displaced = Wat je typte opent je kluis, maar een andere kluis heeft het bestand vervangen. Typ het wachtwoord daarvan om ze samen te voegen.
vault-online-only = { $path } staat alleen online. Kies in je synchronisatie-app om het op deze computer te bewaren.
vault-not-there-yet = Er staat geen kluis op { $path }. Controleer het pad, of wacht tot je synchronisatie-app het bestand brengt.
vault-occupied = Er staat al een ander bestand op { $path }, dus de kluis is niet verplaatst.
vault-already-there = De kluis staat al op { $path }.
vault-busy = Een ander programma is al 30 seconden bezig de kluis op te slaan. Wacht tot het klaar is of sluit het af, en probeer het opnieuw.
vault-account-gone = Dat account is zojuist gewist. Je kunt het terughalen uit een back-up.
vault-no-backups = Deze computer heeft geen back-ups van deze kluis. Herstel uit je back-upmap.
vault-no-backups-there = { $path } bevat geen back-ups. Sluit de schijf aan of kies een andere map.
vault-is-backup = { $path } is bedoeld om uit te herstellen en kan niet als kluis worden geopend.
vault-not-a-folder = Er is geen map op { $path }. Sluit de schijf aan, of maak de map daar eerst.
vault-folder-away = De back-upmap { $path } is niet aangesloten, of de back-ups ontbreken. Sluit de schijf aan of kies de map opnieuw.
vault-other-key = Deze back-up hoort bij een andere kluis en heeft een eigen wachtwoord nodig.
vault-set-aside = Het beschadigde bestand is bewaard als { $path }.
vault-also-at = Er staat ook een bestand van deze kluis op { $path }. Is dat het bestand dat je synchroniseert, open dan dat.
no-recovery-key = Deze kluis heeft geen herstelsleutel.
make-recovery-key = Maken
backup-folder = Back-upmap
backup-folder-hint = Kies een map op een andere schijf, zoals een USB-stick of een NAS. Na elke wijziging, of zodra de schijf weer is aangesloten, komt daar een versleutelde back-up.
backup-folder-example = /media/stick
back-up-now = Back-up maken
backup-made = De back-up is gemaakt en gecontroleerd.
backup-same-disk = Geen back-up: { $path } staat op dezelfde schijf als de kluis en helpt alleen als iets de map naar elders synchroniseert.
backup-stop = Stoppen met back-ups daar
backup-stopped = Er gaan geen back-ups meer naar die map. De bestaande blijven bewaard.
backup-last = De laatste back-up in { $path } is op { $time } gecontroleerd.
backup-waits = Van latere wijzigingen is nog geen back-up. Sluit de schijf aan, of kies de back-upmap opnieuw als die is geleegd.
backup-failed = De volgende back-up is mislukt: { $cause }
backup-no-folder = Geen back-up: er is geen back-upmap gekozen.
backup-offer = Als deze schijf stukgaat, zijn je accounts weg. Maak een back-up op een andere.
backup-set-up = Instellen
backup-put-off = Over een maand vragen
backup-stale = Van je laatste wijzigingen is geen back-up.
backup-away = Die map is nu niet aangesloten, of de back-ups ontbreken.
backup-folder-none = Nog geen. Kies er een op een andere schijf.
backup-folder-has-old-password = Tot de back-upmap is aangesloten, openen het oude wachtwoord en de oude herstelsleutel de back-ups daar nog.
backups-untidy = Oude back-ups konden niet worden verwijderd of met het nieuwe wachtwoord versleuteld. { $cause }
backup-go-on-offer = Doorgaan met back-ups naar { $path }?
backup-go-on = Daar opslaan
backed-up = Back-up is bij
not-backed-up = Geen back-up
backup-nothing-yet = Nog geen back-up nodig
backup-folder-is-away = Back-upmap onbereikbaar
loss-none = Als deze schijf nu stukging, zou je niets verliezen.
loss-all = Als deze schijf nu stukging, zou je al je accounts verliezen.
loss-all-but-synced = Als deze schijf nu stukging, had je alleen wat met je andere computers is gesynchroniseerd.
loss-changes = Als deze schijf nu stukging, zou je elke wijziging sinds { $time } verliezen.
loss-names = Als deze schijf nu stukging, zou je { $names } en elke andere wijziging sinds { $time } verliezen.
loss-unknown = Sinds de laatste back-up is er niets gewijzigd. Sluit de schijf aan om te zien of die er nog is.
restore-title = Herstellen uit een back-up
restore-hint = Kies je back-upmap, op een USB-stick, een NAS of een cloudschijf.
restore-password = Typ het wachtwoord dat de kluis had, of de herstelsleutel.
restore-damaged = De back-up van { $time } is beschadigd, dus je laatste wijzigingen kunnen ontbreken en tellers kunnen achterlopen.
restore-other-vault = In die map staat nog een andere kluis, die niet is hersteld: { $path }
history-title = Eerdere versies
history-hint = Eerdere sleutels, pincodes en notities blijven hier tot je ze wist. Bij herstellen blijft ook de huidige versie bewaard.
not-spoken = alleen op het scherm te zien
history-empty = { $title } heeft geen eerdere versies.
history-conflict = Uit een conflict
history-differs = Anders: { $parts }
history-parameters = Parameters
history-offset = Tijdverschil
history-restored = Die versie is hersteld. De vervangen versie blijft bewaard als eerdere versie.
history-erase = Alles wissen
history-erase-question = De eerdere versies van { $title } wissen?
history-erase-hint = Ze worden op al je computers gewist. Oudere back-ups bevatten ze nog maximaal een jaar.
history-erased = { $count ->
        [one] 1 eerdere versie gewist.
       *[other] { $count } eerdere versies gewist.
    }
merge-was-behind = In het kluisbestand ontbraken wijzigingen van deze computer. Countersign heeft ze teruggezet.
merge-place-computer = op je andere computer
merge-place-file = in het andere bestand
merge-added = { $count ->
        [one] { $names } is { $place } toegevoegd.
       *[other] { $names } zijn { $place } toegevoegd.
    }
merge-changed = { $count ->
        [one] { $names } is { $place } gewijzigd.
       *[other] { $names } zijn { $place } gewijzigd.
    }
merge-deleted = { $count ->
        [one] { $names } is { $place } verwijderd.
       *[other] { $names } zijn { $place } verwijderd.
    }
names-and = { $names } en { $last }
names-and-more = { $names } en nog { $count }
unmerged-other-vault = Een andere kluis van je kan accounts bevatten die hier ontbreken, of hogere tellers.
unmerged-other-password = Een ander bestand van deze kluis heeft een afwijkend wachtwoord en kan accounts bevatten die hier ontbreken.
unmerged-old-password = Een bestand met je oude wachtwoord of herstelsleutel bevat wijzigingen, die niet zijn samengevoegd.
unmerged-old-password-names = Een bestand met je oude wachtwoord of herstelsleutel bevat wijzigingen aan { $names }, die niet zijn samengevoegd.
merge-hint-old-password = Voeg deze wijzigingen alleen samen als ze van jou zijn. Je andere computer synchroniseert de zijne zodra je die met het nieuwe wachtwoord ontgrendelt.
merge-conflict-files = { $count ->
        [one] Een conflictbestand is samengevoegd.
       *[other] { $count } conflictbestanden zijn samengevoegd.
    }
merge-conflicts = Een sleutel of notitie van { $names } is aan beide kanten gewijzigd; de andere versie staat in de prullenbak.
merge-later-password = Voor de kluis geldt nu het nieuwste van de twee wachtwoorden, met de bijbehorende herstelsleutel.
merge-unsaved = Het resultaat is nog niet opgeslagen. { $cause }
merge-nothing-new = Dat bestand bevat niets nieuws.
merge = Samenvoegen
merge-title = Het andere bestand samenvoegen
merge-hint = Typ het wachtwoord waarmee dit bestand is opgeslagen.
merge-password = Wachtwoord van dat bestand
merge-give-up = Opzijzetten
merge-given-up = Je krijgt de vraag niet meer. Het bestand blijft bewaard als { $path }.
sync-title = Synchroniseren met andere computers
sync-hint = Kies op elke computer de map die Syncthing, Nextcloud of Dropbox synchroniseert. De eerste computer zet er zijn kluis, de andere sluiten aan.
sync-use-folder = Synchroniseren
sync-not-set-up = Niet ingesteld
sync-folder-is = De kluis staat in { $path }.
sync-last-changes = Laatste wijziging van { $name }: { $time }
sync-no-changes = Er zijn nog geen wijzigingen van een andere computer gekomen.
sync-join-title = In die map staat een kluis
sync-join-hint = Sluit aan met het wachtwoord van je andere computer. Dat gebruik je daarna ook hier.
sync-join-password = Wachtwoord van die kluis
sync-join = Aansluiten
sync-bring = De accounts van deze computer meenemen
sync-left-behind = Ze blijven achter in { $path }.
location-same-vault = Dat bestand hoort bij de kluis die je al gebruikt. Ontgrendel die eerst en kies de map onder Back-up en sync.
location-open-title = Bestaande kluis openen
location-open-hint = Kies het kluisbestand, bijvoorbeeld in een map die met je andere computer wordt gesynchroniseerd.
location-folder-example = ~/Sync
location-file-example = ~/Sync/vault.countersign
location-browse = Bladeren
location-now = De kluis staat op { $path }.
settings-unreadable = In { $path } is regel { $line } geen geldige TOML, dus alleen de geldige regels gelden. Verbeter die.
settings-bad-values = In { $path } geldt de standaard in plaats van deze waarden: { $keys }. Corrigeer of verwijder ze.
settings-misspelt = In { $path } doet ‘{ $key }’ niets. Bedoelde je ‘{ $meant }’, zet dat dan bovenaan het bestand.
settings-lost-offset = De tijdcorrectie van { $seconds } s ontbreekt in de instellingen, maar geldt nog steeds. Stel die opnieuw in, of op 0.
settings-lost-vault = De instellingen noemen de kluis niet meer, dus die op { $path } blijft in gebruik. Wijzig een instelling om hem te houden, of gebruik ‘countersign vault use BESTAND’.

## Links, pictures and files

format-missing-secret = Het geheim ontbreekt: hier staat geen sleutel in. Kopieer de hele link of sleutel opnieuw van de site.
format-placeholder = Geheim ontbreekt: in plaats van de sleutel staat er iets als ‘null’. Haal de sleutel bij de site of uit de andere app.
format-not-base32 = Het geheim is geen base32. Een sleutel heeft alleen de letters A tot en met Z en de cijfers 2 tot en met 7; kijk of O, I en B niet als 0, 1 en 8 zijn gelezen.
format-remains-of-link = Deze sleutel lijkt op een link die zijn leestekens en misschien zijn instellingen kwijt is. Kopieer de hele link opnieuw van de site.
format-looks-like-hex = Het geheim is geen base32, maar lijkt op hex. Kies dan Hex bij de opties van het formulier, of voeg het toe met --hex.
format-is-code = Dat is een eenmalige code, geen sleutel. De sleutel heeft 16 of meer letters en cijfers en staat vaak onder ‘Lukt scannen niet?’.
format-not-hex = Het geheim is geen hex. Het moet bestaan uit een even aantal van de tekens 0 tot en met 9 en A tot en met F.
format-key-too-short = De sleutel is te kort. Kopieer de hele sleutel van de site.
format-key-too-long = De sleutel is langer dan { $limit } bytes. Controleer of je alleen de sleutel hebt gekopieerd.
format-unsupported-kind = Dit soort account wordt niet ondersteund. Je kunt TOTP-, HOTP-, Steam-, mOTP- en Yandex-accounts toevoegen.
format-unknown-parameter = ‘{ $name }’ wordt niet ondersteund: het verandert de codes op een manier die Countersign niet berekent. Houd dit account in de andere app.
format-contradiction = De link geeft twee verschillende waarden voor ‘{ $name }’. Verwijder de verkeerde, of kopieer de link opnieuw.
format-two-step = Dit is een tweestapslink, die maar de helft van de sleutel bevat. Scan of plak hem apart in het venster, of geef hem aan ‘countersign add’.
format-two-step-limits = Deze tweestapslink vraagt om lengtes of een moeilijkheid die geen server instelt. Scan de QR-code van de site opnieuw.
format-own-app = Dit werkt alleen in de eigen app van de dienst. Kies op de site voor het instellen van een andere authenticator-app.
format-not-a-link = Geen otpauth-link.
format-transfer-cut-short = De migratiegegevens zijn onvolledig of beschadigd. Scan de QR-code opnieuw of kopieer de hele link.
format-trashed = Het stond in de prullenbak van de app waar het vandaan komt.
format-leftover = Iets hier lijkt op een sleutel, maar is niet geïmporteerd. Is het er een, voeg hem dan apart toe.
format-leftover-in = Het veld of de kolom “{ $field }” lijkt op een sleutel, maar is niet geïmporteerd. Is het er een, voeg hem dan apart toe.
format-more-leftovers = Meer waarden die op sleutels lijken en niet zijn geïmporteerd: { $count }.
format-damaged-record = Dit item is beschadigd. Exporteer het opnieuw uit de andere app.
format-not-decrypted = De sleutel is niet ontsleuteld: hij heeft een ander wachtwoord of is beschadigd. Probeer het met een eerder wachtwoord.
format-key-elsewhere = Het verwijst alleen naar een sleutel die ergens anders staat. Importeer het record met de sleutel.
format-unread-picture = De QR-code kon niet worden gelezen. Open het bestand en scan het scherm, of exporteer in een andere vorm.
format-no-accounts = Deze export bevat geen accounts met eenmalige codes. Controleer of je de juiste kluis hebt geëxporteerd.
format-no-key-column = Deze tabel lijkt sleutels te bevatten, maar geen kolomkop geeft dat aan. Noem de kolom met sleutels “secret” en de kolom met namen “issuer”, en importeer opnieuw.
format-not-utf8 = Dit is geen afbeelding, sleutelbestand of export die Countersign kent, en geen UTF-8-tekst. Is het tekst, sla die dan op als UTF-8 (in Excel “CSV UTF-8”) en probeer het opnieuw.
format-foreign = { $kind ->
        [pdf] Dit is een PDF, en die leest Countersign niet. Open hem en scan de QR-code van het scherm, of kopieer de sleutel.
        [heic] Dit is een HEIC-afbeelding, en die leest Countersign niet. Sla hem op als JPEG of PNG, of open hem en scan het scherm.
        [avif] Dit is een AVIF-afbeelding, en die leest Countersign niet. Sla hem op als JPEG of PNG, of open hem en scan het scherm.
        [picture] Dit soort afbeelding leest Countersign niet. Sla hem op als JPEG of PNG, of open hem en scan het scherm.
        [video] Dit is een video- of geluidsbestand. Pauzeer het bij de QR-code en scan het scherm.
        [microsoft] Dit is de database van Microsoft Authenticator, en die leest Countersign niet. Importeer hem op de geroote telefoon in Aegis en exporteer van daaruit, of stel elke site opnieuw in.
        [sqlite] Dit is een SQLite-database, en die leest Countersign niet. Exporteer in de bijbehorende app als otpauth-links, CSV of QR-codes.
        [document] Dit is een kantoordocument. Sla een rekenblad op als CSV en een tekst als platte tekst, of open het en scan het scherm.
        [archive] Dit is een archief, maar geen ZIP. Pak het uit en importeer de bestanden erin.
        [encrypted] Dit bestand is versleuteld met OpenSSL of age. Ontsleutel het eerst met dat programma.
        [pskc] Deze sleutelcontainer volgt een concept van PSKC, of een latere versie. Vraag de leverancier om PSKC 1.0 (RFC 6030) of CSV.
       *[page] In deze webpagina staat geen otpauth-link en geen QR-code. Open hem in een browser en scan het scherm.
    }
format-svg-not-drawn = Deze SVG is beschadigd, of te groot of te ingewikkeld om te tekenen. Open hem en scan het scherm.
format-malformed = Het bestand is beschadigd of onvolledig, op regel { $line }. Exporteer het opnieuw.
format-damaged = Het bestand is beschadigd of onvolledig. Exporteer het opnieuw.
format-password-required = Het bestand is versleuteld, dus het wachtwoord is nodig.
format-may-need-password = Countersign herkent dit bestand niet. Is het een oude versleutelde andOTP-back-up, geef dan het wachtwoord op met --import-password-file of wanneer erom wordt gevraagd.
format-not-old-andotp = Het wachtwoord is fout, of Countersign herkent dit bestand niet: het is alleen geprobeerd als oude andOTP-back-up. Is het de database van een andere app, exporteer dan uit die app.
format-wrong-password = Het wachtwoord is onjuist of het bestand is beschadigd. Let op spaties en hoofdletters en probeer het opnieuw.
format-shared-key-required = Het bestand is versleuteld met een sleutel die de leverancier apart stuurt. Geef die sleutel, in hex, op als wachtwoord.
format-wrong-shared-key = Het wachtwoord is onjuist, of het bestand is beschadigd. Dit bestand vraagt de gedeelde sleutel van de leverancier, als 32, 48 of 64 hexcijfers.
format-wrong-password-or-key-file = Het wachtwoord is onjuist, of het sleutelbestand is onjuist of ontbreekt. Heeft de database een hardwaresleutel nodig, exporteer die dan als XML vanuit KeePass.
format-inner-database = De plug-in KeePassOTP bewaart zijn sleutels in een tweede database binnen deze, die nog vergrendeld is. Typ het eigen wachtwoord daarvan als erom wordt gevraagd.
format-inner-key-missing = De sleutel staat in de eigen database van KeePassOTP en is daar niet gevonden. Kopieer de otpauth-link uit KeePass.
format-picture-in-archive = Een afbeelding in een archief wordt niet gescand. Pak de afbeelding uit en importeer die los.
format-account-key = Deze export is versleuteld met de accountsleutel van Bitwarden en is dus niet met een wachtwoord te openen. Exporteer opnieuw en kies ‘Beveiligd met wachtwoord’ of gewone JSON.
format-pgp = Deze export is versleuteld met PGP. Ontsleutel hem eerst met gpg of exporteer opnieuw zonder PGP.
format-no-manifest = Dit Steam-bestand is versleuteld. Het gaat alleen open als de bijbehorende manifest.json in dezelfde map staat.
format-other-keepass = Deze database komt uit KeePass 1 of heeft een nieuwer formaat dan KDBX 4. Open hem in KeePassXC en exporteer hem als XML.
format-unknown-cipher = Het bestand gebruikt een versleuteling of compressie die Countersign niet kent. Exporteer het opnieuw zonder versleuteling.
format-unknown-packing = Dit ZIP-archief is gecomprimeerd op een manier die Countersign niet leest, zoals LZMA. Pak het uit en importeer de bestanden erin.
format-newer = Deze back-up is gemaakt met een nieuwere Countersign. Werk de app bij om hem te lezen.
format-too-costly = Dit bestand openen vraagt veel meer rekenwerk dan apps ooit instellen, dus het is niet geprobeerd. Exporteer het opnieuw met de gebruikelijke versleutelingsinstellingen.
format-out-of-memory = Er is te weinig geheugen vrij om dit bestand te openen. Sluit andere programma’s of exporteer het zonder versleuteling.
format-too-many-records = Het bestand bevat meer dan Countersign in één keer leest. Exporteer het in delen.
format-too-many-keys = Dit item bevat meer dan 1000 links, en de rest is niet gelezen. Sla ze op als tekstbestand en importeer dat.
format-too-many-pictures = Het bestand bevat meer afbeeldingen dan Countersign in één keer scant. Exporteer in meerdere delen, of als JSON.
format-note-cut = De notitie van { $entry } is na { $limit } tekens afgekapt. De rest staat alleen in het bestand.
format-too-large-unpacked = Uitgepakt is het groter dan { $limit } MiB. Exporteer het opnieuw zonder bijlagen.
format-icons-left-out = { $count ->
        [one] Eén pictogram was niet te lezen. Dat account krijgt een gekleurde beginletter.
       *[other] { $count } pictogrammen waren niet te lezen. Die accounts krijgen een gekleurde beginletter.
    }
format-entry-record = item { $number }
deriving-key = Bestand ontsleutelen…
format-entry-line = regel { $number }
format-entry-file = Het bestand
format-entry-block = blok { $number }
format-entry-account = { $entry }, account { $number }
format-scratch-codes = Noodcodes:
doubt-about = { $title }: { $doubt }
doubt-mark = Mogelijk fout
doubt-in-menu = { $title } – mogelijk fout
doubt-title = Werken de codes?
doubt-hint = Log in met een code, of vergelijk er een met die van je oude app. De waarschuwing blijft tot je bevestigt dat de codes werken.
doubt-codes-work = De codes werken
doubt-not-yet = Nog niet getest
doubt-cleared = De waarschuwing is verwijderd.
doubt-short-key = De sleutel is kort: { $bits } bits, terwijl sites er minstens 80 geven. Controleer of hij helemaal is gekopieerd.
doubt-fortitoken = Dit lijkt op een activeringscode van FortiToken. Dat is geen sleutel, en werkt alleen in de app van Fortinet.
doubt-may-be-steam = Het geeft cijfers, maar lijkt op een Steam-account, en die codes hebben letters. Voeg de sleutel dan toe met de soort Steam.
doubt-may-be-hex = De sleutel is als base32 gelezen, maar kan ook hex zijn. Probeer een code voordat je erop vertrouwt.
doubt-taken-for-steam = De naam wijst op een Steam-account, dus het geeft Steam-codes. Wil de site cijfers, voeg de sleutel dan toe met de soort TOTP.
doubt-taken-for-hex = De sleutel is geen base32 en is als hex gelezen. Probeer een code voordat je erop vertrouwt.
doubt-setting = De instelling ‘{ $name }’ is ongebruikelijk en kan de codes veranderen. Probeer een code voordat je erop vertrouwt.
doubt-twice = De bron bevat deze sleutel twee keer, met andere instellingen, en beide zijn geïmporteerd. Houd degene waarvan de code werkt.
doubt-uneven = De sleutel heeft onregelmatige spaties, dus er kunnen woorden of een tweede sleutel zijn meegelezen. Probeer een code voordat je erop vertrouwt.
doubt-may-be-cut = De sleutel loopt misschien door op de volgende regel van de bron. Kloppen de codes niet, voeg hem dan opnieuw toe met beide regels samen.
doubt-odd-length = De sleutel heeft een ongewone lengte: misschien ontbreekt er een letter of is er een woord meegekomen. Probeer een code voordat je erop vertrouwt.
doubt-words = Dit lijkt op woorden, of op een sleutel met woorden erin. Kopieer alleen de sleutel.
doubt-other = De codes kunnen fout zijn. Probeer er een voordat je erop vertrouwt.
doubt-more = Meer van zulke waarschuwingen: { $count }. Probeer van elk account een code voordat je de andere app wegdoet.
two-step-title = Registreren in twee stappen
two-step-hint = De site heeft de helft van de sleutel gestuurd. Countersign maakt de andere helft en toont die, zodat je hem op de site kunt typen. Houd die pagina open.
two-step-reply-title = Typ dit op de site
two-step-type-it = De codes werken zodra je dit antwoord op de site hebt getypt. Het staat ook in de notitie van het account.
two-step-note = Antwoord om op de site te typen, om de tweestapsregistratie af te ronden:
format-missing-parts = { $count ->
        [one] Deze overdracht heeft { $total } QR-codes, en nummer { $parts } ontbreekt. Voeg die ook toe om alle accounts te krijgen.
       *[other] Deze overdracht heeft { $total } QR-codes, en de nummers { $parts } ontbreken. Voeg die ook toe om alle accounts te krijgen.
    }
qr-not-a-picture = Dit is geen afbeelding. Gebruik een PNG-, JPEG-, WebP-, GIF- of BMP-bestand.
qr-damaged-picture = De afbeelding is beschadigd of onvolledig. Sla hem opnieuw op.
qr-too-many-pixels = De afbeelding is groter dan { $limit } megapixels. Snijd hem bij tot de QR-code.
qr-too-long = Dit account past niet in een QR-code. Kort de uitgever of de naam in.
intake-no-code = Er is geen QR-code gevonden. Zorg dat de code helemaal in beeld is of maak hem groter.
intake-unread-code = De afbeelding lijkt nog een QR-code te bevatten die niet te lezen was. Scan die apart, zo groot mogelijk.
intake-foreign-code = { $kind ->
        [web] Deze QR-code is een webadres, geen account.
        [wifi] Deze QR-code is voor een wifinetwerk, niet voor een account.
        [passkey] Deze QR-code is voor een passkey, en daar is een telefoon voor nodig.
        [vendor] Deze QR-code werkt alleen in de eigen app van de dienst.
       *[other] Deze QR-code is niet voor een authenticator.
    } Kies op de site voor het instellen van een authenticator-app.
intake-foreign-text = Dit is geen otpauth-link, Tiqr-link of sleutel. Kopieer de link of de instelsleutel van de site.
intake-is-recovery-codes = Dit lijken herstelcodes van een site. Kies ‘Herstelcodes bewaren’ in het menu van dat account, of gebruik ‘countersign recovery-codes’.
intake-foreign-file = Dit bestand is geen afbeelding, sleutelbestand of export die Countersign kent. Exporteer in de andere app als otpauth-links, CSV of QR-codes.
intake-empty = Er staat niets in. Controleer of het exporteren of kopiëren is voltooid.
intake-too-many-lines = Het heeft meer dan { $limit } regels. Splits het op in kleinere bestanden.
intake-line-too-long = Er staat een regel van meer dan { $limit } MiB in. Controleer of het het juiste bestand is.
intake-is-tiqr = Een Tiqr-QR-code kan niet worden geïmporteerd. Scan hem los in het venster of geef hem door aan ‘countersign tiqr enroll’ of ‘countersign tiqr login’.
intake-several-tiqr = Er zijn meerdere verschillende Tiqr-QR-codes. Laat alleen de gewenste staan en probeer het opnieuw.
intake-entry-text = de tekst
intake-entry-picture = de afbeelding
intake-entry-code = QR-code { $number }
skipped-entry = Overgeslagen ({ $entry }): { $reason }
plain-file-remains = In { $path } staan deze sleutels nog onversleuteld. Verwijder het bestand zodra je de codes hebt gecontroleerd.
plain-file-has-more = { $path } bevat deze sleutels nog onversleuteld, en meer dat niet is geïmporteerd of mogelijk onjuist is. Bewaar het veilig tot je dat hebt gecontroleerd.

## Exports

export = Exporteren
export-nothing = Geen enkel account past in dit formaat. Kies een ander, zoals de eigen back-up van Countersign.
export-left-out = { $title } is weggelaten: { $reason }
export-note-left-out = { $title } gaat zonder notitie mee, want deze app bewaart geen notities.
export-recovery-codes-left-out = { $title } gaat zonder herstelcodes mee, want deze app bewaart geen notities.
export-no-qr-code = De sleutel van { $title } is te lang voor een QR-code en wordt alleen als tekst afgedrukt.
export-no-such-kind = Dit formaat kent deze soort niet ({ $kind }).
export-no-such-period = Dit formaat kan de periode niet opslaan, dus de codes zouden niet kloppen.
export-no-such-digits = Dit formaat kent geen codes van deze lengte.
export-no-such-algorithm = Van deze app is alleen met SHA1 bekend dat de codes kloppen.
export-no-such-counter = De teller is te hoog voor dit formaat.
export-pin-needed = Dit formaat heeft de pincode van het account nodig. Kopieer één keer een code om die in te voeren.
export-key-not-hex = De sleutel is geen hex in kleine letters, dus andere apps zouden verkeerde codes geven.
export-key-length = Deze app weigert een sleutel van deze lengte.
export-shared-key = { $title } heeft dezelfde sleutel als { $first }, en deze app bewaart er maar één van.
export-name-needed = Deze app weigert een account zonder naam. Geef het er eerst een.
export-taken-for-steam = Een link met de uitgever ‘Steam’ wordt gelezen als Steam-account. Wijzig eerst de uitgever.
export-too-long = Het past niet in een QR-code voor overdracht. Kort de uitgever of de naam in.
exported = { $count ->
        [one] 1 account geëxporteerd naar { $path }.
       *[other] { $count } accounts geëxporteerd naar { $path }.
    }
export-countersign = Countersign-back-up
export-countersign-detail = Alles, versleuteld. Om goed te bewaren.
export-aegis = Aegis
export-aegis-detail = Met labels, notities en pictogrammen. Versleuteld of niet.
export-2fas = 2FAS
export-2fas-detail = Een back-upbestand voor de 2FAS-app.
export-ente-detail = Met labels en notities. Versleuteld of niet.
export-proton-detail = Met notities. Versleuteld of niet.
export-bitwarden-detail = Zonder notities, en niet versleuteld.
export-stratum-detail = Met pictogrammen, zonder notities. Versleuteld of niet.
export-google = Google Authenticator
export-google-detail = QR-codes om met een telefoon van het scherm te scannen.
export-otpauth = Lijst met links
export-otpauth-detail = Een tekstbestand met otpauth-links, niet versleuteld.
export-sheet = Afdrukblad
export-sheet-detail = QR-codes, sleutels en notities, om vanuit je browser af te drukken.
export-holds = { $count ->
        [one] Er wordt 1 account geëxporteerd.
       *[other] Er worden { $count } accounts geëxporteerd.
    }
export-cannot-hold = { $count ->
        [one] 1 account wordt weggelaten
       *[other] { $count } accounts worden weggelaten
    }
export-losses = Voordat je exporteert
export-import-as-aegis = Kies in de app voor importeren uit Aegis.
export-import-as-ente = Kies in de app voor het importeren van een versleutelde Ente-export.
export-import-as-text = Kies in de app voor het importeren van platte tekst.
export-and-more = En nog { $count }.
export-encrypt = Beveiligen met wachtwoord
export-password = Wachtwoord voor het bestand
export-plain-warning = Iedereen die dit bestand in handen krijgt, kan je codes genereren. Verwijder het zodra je ermee klaar bent.
export-codes-warning = Iedereen die deze QR-codes ziet, kan je codes genereren. Zorg dat niemand meekijkt of opnames maakt.
export-show-codes = QR-codes tonen
transfer-page = QR-code { $number }/{ $total }
transfer-google-hint = Voeg in Google Authenticator een code toe en scan deze QR-code.
sheet-title = Countersign-accounts
sheet-hint = { $count ->
        [one] 1 account
       *[other] { $count } accounts
    } op { $date }. Iedereen die dit blad leest, kan je codes genereren, dus bewaar het achter slot en grendel. Scan een QR-code met een authenticator naar keuze of typ de sleutel over.
sheet-digits = { $count } cijfers

## OCRA

ocra-bad-suite = { $part ->
        [hash] De hash van de suite is geen SHA1, SHA256 of SHA512.
        [digits] De lengte van de suite is niet 0 of 4 tot en met 10.
        [inputs] Het laatste deel van de suite moet één vraag bevatten, zoals QN08, en mag C, PSHA1, S064 en T1M bevatten.
       *[shape] Dit is geen OCRA-suite. Die ziet eruit als OCRA-1:HOTP-SHA1-6:QN08.
    } Neem de suite precies zo over als de dienst hem opgeeft.
ocra-question-missing = De challenge ontbreekt. Typ de challenge die de site toont.
ocra-question-not-numeric = Bij dit account bestaat de challenge alleen uit cijfers. Controleer je invoer.
ocra-question-not-hex = Bij dit account is de challenge in hex: 0 tot en met 9 en A tot en met F. Controleer je invoer.
ocra-question-too-long = De challenge is langer dan 128 bytes. Controleer of je alleen de challenge hebt gekopieerd.
ocra-pin-missing = Dit account heeft de pincode nodig. Typ die ook.
ocra-session-missing = Dit account heeft sessiegegevens nodig. Typ die ook.
ocra-session-not-hex = De sessiegegevens zijn geen hex: 0 tot en met 9 en A tot en met F. Controleer je invoer.
ocra-session-too-long = De sessiegegevens zijn langer dan de { $limit } bytes van de suite. Controleer je invoer.
ocra-server-unproven = Het antwoord van de server is onjuist, dus Countersign toont het jouwe niet. Controleer wat je hebt getypt; klopt dat, vertrouw deze server dan niet.
ocra-respond = Antwoorden
ocra-challenge = Challenge of te tekenen gegevens
ocra-example-numeric = Max. { $length } cijfers
ocra-example-hex = Max. { $length } hextekens
ocra-example-text = Max. { $length } letters en cijfers
ocra-pin = Pincode
ocra-session = Sessiegegevens
ocra-as-text = Tekst
ocra-mutual = Eerst de server verifiëren
ocra-own-challenge = Geef de server
ocra-server-response = Antwoord van de server

## Servers

http-plain = De verbinding met { $host } zou niet versleuteld zijn, dus er is niets verzonden.
http-points-inward = De server verwijst naar { $host }, een adres op deze computer of de lokale netwerkverbinding, dus daar is niets naartoe gestuurd. Meld dit bij de helpdesk van de dienst.
http-unreachable = { $host } is niet bereikbaar. Controleer je verbinding.
http-unknown-name = De naam van { $host } kon niet worden opgezocht. Controleer de spelling, en of je online bent.
http-refused = { $host } is niet bereikbaar: de verbinding is geweigerd. Controleer de poort, en of de server draait.
http-silent = Binnen { $seconds } s kwam geen verbinding met { $host } tot stand. Misschien staat de server uit, of zit een firewall in de weg.
http-not-tls = { $host } beantwoordde de TLS-handshake zonder TLS, dus er is niets verstuurd. Controleer de poort.
http-handshake = De TLS-handshake met { $host } is mislukt, dus er is niets verstuurd. De server moet voor die naam TLS 1.2 of 1.3 aanbieden, met een RSA-, P-256-, P-384- of Ed25519-sleutel.
http-certificate-other-name = Het certificaat van { $host } is voor een andere naam, dus er is niets verstuurd. Gebruik de naam waarvoor het is gemaakt.
http-certificate-expired = Het certificaat van { $host } is verlopen, dus er is niets verstuurd. Klopt de datum van deze computer, { $today }, dan heeft de server een nieuw nodig.
http-certificate-early = Het certificaat van { $host } is nog niet geldig, dus er is niets verstuurd. Controleer de datum van deze computer: { $today }.
http-proxy-unreachable = De proxy { $proxy } is niet bereikbaar. Controleer de proxy-instelling van het systeem, of HTTPS_PROXY en ALL_PROXY.
http-proxy-unreadable = Het proxyadres in { $variable } is onleesbaar, dus er is niets verstuurd. Begin het met http:// of socks5://, en schrijf speciale tekens in gebruikersnaam en wachtwoord met %-codes.
http-proxy-password = De proxy { $proxy } vraagt een gebruikersnaam en wachtwoord, of heeft de jouwe geweigerd. Zet ze in zijn adres: user:password@{ $proxy }.
http-proxy-no-way = De proxy { $proxy } heeft geen verbinding met { $host } gemaakt. Controleer dat adres, en een eventueel wachtwoord voor de proxy. Een server in je eigen netwerk hoort in NO_PROXY.
http-proxy-silent = Via de proxy { $proxy } kwam binnen { $seconds } s geen verbinding met { $host } tot stand. Controleer of beide draaien.
http-certificate = Het certificaat van { $host } wordt niet vertrouwd, dus er is niets verstuurd. Weet je dat het van de server is, kies dan het bestand bij Voorkeuren, Beveiliging, Eigen certificaten, of voeg --ca-file aan de opdracht toe.
http-timeout = { $host } antwoordde niet binnen { $seconds } s.
http-cut-off = De verbinding met { $host } werd verbroken voordat het antwoord compleet was.
http-too-large = { $host } stuurde een antwoord van meer dan { $limit } MiB, en dat is genegeerd. Meld dit bij de helpdesk van de dienst.
http-redirect = { $host } verwees door naar { $target }, en dat wordt niet gevolgd. Meld dit bij de helpdesk van de dienst.
http-bad-ca-file = { $path } bevat geen bruikbaar certificaat. Het moet in PEM-formaat zijn.

## Tiqr

tiqr-bad-link = Deze Tiqr-link is onvolledig of beschadigd. Laat de site een nieuwe QR-code tonen.
tiqr-offer-spent = { $host } heeft geen registratie voor deze link. Een link werkt één keer en maar een paar minuten: laat de site een nieuwe tonen.
tiqr-host-not-listed = { $host } hoort niet bij de hosts waar je registreren toestaat, dus er is niets heen gestuurd. Vertrouw je hem, zet hem dan bij ‘tiqr_hosts’ in het instellingenbestand.
tiqr-refuses-this-app = De server accepteert alleen bepaalde apps en weigerde Countersign (HTTP 406). Een nieuwe QR-code helpt niet: vraag het de beheerder van de dienst of gebruik diens eigen app.
tiqr-bad-offer = De registratiegegevens van de server bevatten geen bruikbare waarde voor { $field }. Meld dit bij de helpdesk van de dienst.
tiqr-unusable-suite = De server vraagt om de suite { $suite }, waarmee je via Tiqr niet kunt inloggen. Meld dit bij de helpdesk van de dienst.
tiqr-bad-challenge = De challenge van deze inloglink past niet bij het account. Laat de site een nieuwe QR-code tonen.
tiqr-enrolment-refused = De server heeft de registratie geweigerd, dus het ongebruikte account staat in de prullenbak. Laat de site een nieuwe QR-code tonen.
tiqr-unconfirmed = { $cause } Mogelijk heeft de server het nieuwe geheim, dus het account blijft bewaard als onbevestigd. Probeer ermee in te loggen om het te bevestigen.
tiqr-wrong-response = De server heeft het antwoord geweigerd. Als je je intussen opnieuw hebt geregistreerd, werkt dit account niet meer.
tiqr-wrong-response-counted = { $count ->
        [0] De server heeft het antwoord geweigerd en het account is nu geblokkeerd. Neem contact op met de helpdesk van de dienst.
        [one] De server heeft het antwoord geweigerd. Je hebt nog 1 poging voordat het account wordt geblokkeerd.
       *[other] De server heeft het antwoord geweigerd. Je hebt nog { $count } pogingen voordat het account wordt geblokkeerd.
    }
tiqr-invalid-request = Volgens de server is het verzoek onvolledig. Laat de site een nieuwe QR-code tonen; gebeurt het weer, meld het dan bij de helpdesk.
tiqr-expired = Deze QR-code is verlopen of al gebruikt. Laat de site een nieuwe tonen.
tiqr-blocked = Het account is geblokkeerd en de server meldt niet voor hoelang. Probeer het later of neem contact op met de helpdesk van de dienst.
tiqr-blocked-for = { $minutes ->
        [0] Het account is permanent geblokkeerd. Neem contact op met de helpdesk van de dienst.
        [one] Het account is maximaal 1 minuut geblokkeerd. Probeer het daarna opnieuw.
       *[other] Het account is maximaal { $minutes } minuten geblokkeerd. Probeer het daarna opnieuw.
    }
tiqr-unknown-user = De server kent deze gebruiker niet, of de QR-code is voor iemand anders gemaakt. Controleer wie er op de site inlogt.
tiqr-failed = De server heeft het inloggen geweigerd zonder een reden te geven. Laat de site een nieuwe QR-code tonen.
tiqr-failed-saying = De server heeft het inloggen geweigerd met de melding ‘{ $message }’.
tiqr-unrecognised = Het antwoord van de server (HTTP { $status }) is geen Tiqr-antwoord.
tiqr-no-account = Je hebt geen Tiqr-account bij { $service }. Registreer je eerst bij die dienst.
tiqr-no-account-for-user = Je hebt geen Tiqr-account voor { $user } bij { $service }. Registreer je eerst bij die dienst.
tiqr-hosts-differ = Deze hosts zijn niet allemaal dezelfde. Ga alleen door als ze alle bij deze dienst horen.
tiqr-service-claimed = Je bent onder de ID van deze dienst geregistreerd bij een andere server, { $host }. Mogelijk doet deze server zich als die andere voor.
tiqr-type-instead = Typ het antwoord dan zelf op de site.
tiqr-enrolled = Geregistreerd bij { $title }.
tiqr-logged-in = Ingelogd bij { $title }.
tiqr-server = Server
tiqr-service = Dienst
tiqr-as = Als
tiqr-site = Site (onbevestigd)
tiqr-link-from = Link komt van
tiqr-secret-goes-to = Geheim naar
tiqr-logins-go-to = Inloggen via
tiqr-logo-from = Logo komt van
tiqr-answer-goes-to = Antwoord naar
tiqr-read-from = Gelezen via
tiqr-user-id = Gebruikers-ID
tiqr-service-id = Dienst-ID
source-screen = je scherm
source-clipboard = het klembord
source-file = een bestand
source-program = een ander programma
tiqr-contact-title = Tiqr-account instellen?
tiqr-contact-hint = Countersign vraagt de server om de accountgegevens. Daarna beslis je.
tiqr-contacting = Opvragen…
tiqr-enrol-title = Registreren bij { $service }?
tiqr-enrol = Registreren
tiqr-enrolling = Registreren…
tiqr-replace = Huidig account vervangen
tiqr-replace-detail = { $title } gaat naar de prullenbak zodra het nieuwe werkt. Anders houd je beide.
tiqr-allow-plain = Onversleutelde verbinding toestaan
tiqr-allow-plain-detail = Deze server gebruikt gewone HTTP. Iedereen kan het geheim onderweg lezen en onder jouw naam inloggen.
tiqr-not-enrolled = Niet geregistreerd
tiqr-unconfirmed-title = Registratie niet bevestigd
tiqr-pending = Onbevestigd
tiqr-pending-detail = De server heeft de registratie niet bevestigd. Geslaagd inloggen bevestigt haar; wordt inloggen geweigerd, registreer dan opnieuw.
tiqr-scan = Scan en log in
tiqr-details = Over deze dienst
tiqr-info = Informatie op { $host }
tiqr-choose = Met welk account inloggen?
tiqr-answers-to = Antwoordt aan { $host }
tiqr-login-title = Inloggen bij { $service }?
tiqr-login-caution = Keur dit alleen goed als je zojuist zelf bent begonnen met inloggen.
tiqr-unencrypted = Het antwoord wordt onversleuteld verzonden, zoals je bij de registratie hebt toegestaan.
tiqr-chord-hint = Een ander programma heeft deze aanmelding geopend. Om vergissingen te voorkomen keur je die goed met Ctrl+Enter of een klik.
tiqr-log-in = Inloggen
tiqr-logging-in = Inloggen…
tiqr-show-code = Code tonen om over te typen
tiqr-type-title = Typ dit op de site
tiqr-type-user = Gebruikers-ID: { $user }
tiqr-type-hint = Zoek bij de QR-code naar een manier om zelf een code in te voeren. Geef de code nooit aan iemand die erom vraagt.
tiqr-not-logged-in = Niet ingelogd
tiqr-logged-in-title = Je bent ingelogd
tiqr-return-hint = Via de link kun je terug naar { $host }.
tiqr-return = Site openen

## TInyAuth keyfiles

keyfile-foreign = Dit calculatorbestand is geen TInyAuth-sleutelbestand. Download het sleutelbestand via je TInyAuth-account.
keyfile-truncated = Het sleutelbestand is onvolledig (afgekapt). Download of kopieer het opnieuw.
keyfile-bad-checksum = Het sleutelbestand is beschadigd: de controlesom klopt niet. Download of kopieer het opnieuw.
keyfile-malformed = Het sleutelbestand is ongeldig: het heeft geen van de bekende indelingen. Download het opnieuw.
keyfile-bad-hash = Het sleutelbestand is beschadigd: de hash past niet bij de inhoud. Download het opnieuw.
keyfile-password-required = Het sleutelbestand is versleuteld, dus het wachtwoord is nodig.
keyfile-decrypt-failed = Het wachtwoord is onjuist of het sleutelbestand is beschadigd. Let op spaties en hoofdletters en probeer het opnieuw.
keyfile-too-large = Het sleutelbestand is groter dan de 64 KiB die in een calculatorvariabele past. Controleer of het het juiste bestand is.
keyfile-bad-packet = Dit is geen pakket met inloggegevens, of het is onvolledig. Geef het op in hex, zonder de lengte en de typebyte van een frame.
keyfile-bad-code = Een eenmalige code van TInyAuth heeft precies zes cijfers. Controleer je invoer.
keyfile-link-broken = Het gekoppelde account staat in de prullenbak, is gewist of geeft geen zes cijfers meer. Herstel het of koppel een ander.
keyfile-link-unfit = TInyAuth heeft een account op tijdbasis met zes cijfers nodig. Kies een ander.
keyfile-user = Gebruiker { $user }
keyfile-saved = { $path } is opgeslagen.
keyfiles = Sleutelbestanden
keyfiles-hint = Met een TInyAuth-sleutelbestand logt je TI-84 Plus CE in bij online games. Importeer het .8xv-bestand uit je TInyAuth-account om het hier veilig te bewaren.
import = Importeren
keyfile-save = .8xv opslaan
keyfile-save-title = Opslaan voor een calculator
keyfile-save-hint = Het wachtwoord is optioneel en typ je op de calculator. Het maakt raden nauwelijks trager, dus houd het bestand voor jezelf.
keyfile-save-plain = Onversleuteld
keyfile-password = Wachtwoord van bestand
keyfile-link = Eenmalige code koppelen
keyfile-link-hint = Kies het account voor de tweestapsverificatie van TInyAuth. De code daarvan wordt dan ingevuld.
keyfile-link-none = Geen account op tijdbasis met zes cijfers gevonden. Voeg het eerst toe onder Codes.
keyfile-unlink = Ontkoppelen
keyfile-linked = Gekoppeld. De eenmalige code wordt voortaan ingevuld.
keyfile-unlinked = De koppeling is verwijderd.
file-password-title = Dit bestand heeft een wachtwoord
file-password-perhaps = Heeft dit bestand een wachtwoord?
file-key-file = Sleutelbestand
check = Controleren
check-title = Sleutelbestand controleren
check-hint = Hiermee stuur je het token naar de server hieronder, zoals een gameserver dat zou doen.
check-origin = Adres van de speler
check-origin-example = 203.0.113.7
check-code = Eenmalige code
check-code-hint = Alleen als het account erom vraagt
check-code-from = Ingevuld vanuit { $title }
check-bad-url = De server is geen http- of https-adres. Controleer je invoer.
check-bad-origin = Het adres van de speler moet één IPv4- of IPv6-adres zijn. Controleer je invoer.
check-accepted = De server heeft deze inloggegevens geaccepteerd.
check-invalid = De server weigerde deze gegevens. De eenmalige code kan fout zijn, of het sleutelbestand is op 1 januari verlopen. Weigert hij ook een nieuw bestand, dan ligt het aan de server: meld het de beheerder.
check-blocked = Het account blokkeert dat adres. Probeer een ander of wijzig de lijst van het account.
check-bad-request = De server begreep het verzoek niet en meldde ‘{ $said }’. Sleutelbestanden met een gebruikersnaam erin zijn te oud voor de huidige server.
check-server-fault = Er ging iets mis op de server (HTTP { $status }). Dat is een bekend probleem bij accounts die om een eenmalige code vragen; probeer het anders later.
check-no-signature = Het token kan geen handtekening zijn en telt dus niet, al zei de server ja. Die server laat vervalste tokens toe: weiger deze speler en meld het de beheerder.
check-server-fault-saying = De server faalde (HTTP { $status }) en meldt ‘{ $said }’. Probeer het later of meld het de beheerder.
check-unrecognised = Dit is geen TInyAuth-antwoord (HTTP { $status }). Controleer het adres van de server.

## The serial bridge

bridge-waiting = Wacht op een calculator. Sluit hem aan en start een programma dat de seriële poort gebruikt.
bridge-port-denied = Alleen de groep ‘{ $group }’ mag { $path } gebruiken. Word lid (sudo usermod -aG { $group } $USER). Meld je daarna opnieuw aan.
bridge-port-private = Alleen de eigenaar van { $path } mag het gebruiken, en er is geen groep voor. Vraag het de eigenaar of een beheerder.
bridge-port-busy = { $path } is in gebruik, door een andere brug of als iemands terminal. Stop dat programma of kies een andere poort.
bridge-port-unusable = Wacht op { $path }: { $cause }
bridge-no-fifos = Wacht op cemu-fromcalc en cemu-tocalc in { $path }. Start de emulator.
bridge-port-open = { $path } is open.
bridge-awaits-emulator = Start nu de emulator. Als die al vóór de brug draaide, moet hij opnieuw worden gestart.
bridge-port-gone = De poort is losgekoppeld.
bridge-destination-form = schrijf het als HOST:PORT, met een IPv6-adres tussen vierkante haken
bridge-bad-destination = De calculator vroeg om iets wat geen host en poort is. Controleer het adres in zijn programma.
bridge-not-allowed = De calculator vroeg om { $destination }, en dat is niet toegestaan.
bridge-given-up = De rekenmachine wacht niet meer op de verbinding.
bridge-too-late = Na { $seconds } seconden was er geen verbinding, dus de rekenmachine kreeg te horen dat het mislukte. Verbind daar opnieuw zodra de server is toegestaan en draait.
bridge-connect-again = Klaar. Verbind opnieuw op de rekenmachine.
bridge-too-early = De rekenmachine zond al voordat de poort klaar was; dat is genegeerd. Verbind opnieuw op de rekenmachine.
cli-bridge-how-to-allow = Voeg --allow { $destination } of --tls { $destination } toe om het toe te staan.
bridge-connected-plain = Verbonden met { $destination }. Let op: deze verbinding is niet versleuteld.
bridge-connected-tls = Verbonden met { $destination }, TLS geverifieerd.
bridge-closed = De verbinding is gesloten.
bridge-oversized-from-calculator = Een frame van de calculator was te groot en is overgeslagen.
bridge-oversized-from-server = De server begon aan een frame van meer dan 8192 bytes, meer dan de calculator aankan. Controleer het dialect.
bridge-cut-frame = De verbinding eindigde midden in een frame, dat met nullen is aangevuld.
bridge = Brug
bridge-start = Starten
bridge-stop = Stoppen
bridge-state-stopped = Gestopt
bridge-state-waiting = Wacht op een calculator
bridge-state-asking = Wacht op je antwoord
bridge-state-open = Poort open
bridge-stopped-hint = Start de brug om een programma op je TI-84 Plus CE toegang tot het netwerk te geven.
bridge-waiting-hint = Sluit hem aan en start een programma dat de seriële poort gebruikt.
bridge-outlives-window = De brug blijft actief als je het venster sluit. Open Countersign opnieuw om terug te keren, of sluit af met Ctrl+Q.
bridge-port = Poort
bridge-server = Server
bridge-traffic = Verkeer
bridge-traffic-is = ↑ { $sent }   ↓ { $received }
bridge-not-connected = Niet verbonden
bridge-any-calculator = Elke calculator
bridge-dialect = Dialect
bridge-dialect-trek = TI-Trek-frames
bridge-dialect-netbridge = netbridge
bridge-unencrypted = Deze verbinding is niet versleuteld. Iedereen kan onderweg lezen wat de calculator verzendt, ook de inloggegevens.
bridge-question = De calculator wil verbinden met
bridge-question-waits = Een calculator wil verbinding maken. Geef antwoord op het tabblad Calculator.
bridge-asks-for-tls = Hij vraagt om TLS, dus de verbinding wordt versleuteld en geverifieerd.
bridge-use-tls = TLS gebruiken
bridge-tls-on = Versleuteld en geverifieerd. Zet dit uit voor een server zonder TLS.
bridge-tls-off = Niet versleuteld: anderen kunnen lezen wat er wordt verzonden.
bridge-refuse = Weigeren
bridge-once = Deze keer
bridge-always = Altijd
bridge-payloads = Inhoud tonen
bridge-payloads-detail = Vanaf het volgende frame. De inhoud kan inloggegevens bevatten en wordt nooit opgeslagen.
bridge-log-plugged-in = Calculator aangesloten.
bridge-log-bytes = { $way ->
        [up] ↑
       *[down] ↓
    } { $count ->
        [one] 1 byte
       *[other] { $count } bytes
    }
bridge-log-frame = { $size }, type { $kind }
bridge-options = Brugopties
bridge-port-hint = Laat dit leeg om via USB een calculator te zoeken. Of geef een seriële poort, een pseudoterminal of de map met de FIFO’s van de emulator op.
bridge-always-allowed = Altijd toegestaan
bridge-none-allowed = Nog geen. Je krijgt een vraag wanneer een calculator een nieuwe server wil bereiken.
bridge-tls = TLS
bridge-revoke = { $destination } intrekken
bridge-autostart = Brug starten met Countersign
amount-bytes = { $count } B
amount = { $number } { $unit ->
        [kilo] kB
        [mega] MB
       *[giga] GB
    }

## Services

service-name-needed = Geef een naam op.
service-name-taken = Die naam is al in gebruik. Kies een andere naam of bewerk het bestaande item.
service-bad-url = Het adres van de server moet een http- of https-adres zijn, zonder gebruikersnaam of wachtwoord erin.
service-plain-url = Met dit adres zouden geheimen onversleuteld over het netwerk gaan. Gebruik https.
service-user-needed = Geef de gebruiker op.
service-password-needed = Geef het wachtwoord van de gebruiker op.
service-field-too-long = Authen accepteert maximaal { $limit } bytes voor een gebruikers-ID of type. Kort de tekst in.
service-bad-project = Een project-ID bevat geen spaties of accenten. Kopieer de ID opnieuw.
services-add = Toevoegen aan { $kind }
services-tinyauth-hint = Log in bij een Tinyauth-inlogserver, met code en al, en geef de cookie door aan je scripts.
services-authen-hint = Registreer en verifieer een gebruiker op je eigen Authen-TOTP-server, of wijzig diens sleutel.
services-titan-hint = Bewaar een toegangssleutel voor de API van Titan en onderteken er verzoeken mee.
service-name = Naam
service-name-example = Naam in opdrachten, zoals thuis
optional = Optioneel
service-unchanged = Ongewijzigd
service-plain-detail = Iedereen kan de verzonden geheimen onderweg lezen.
service-totp = Codes komen van
service-no-totp = Geen TOTP
account-id = Id { $id }

tinyauth-foreign = { $host } antwoordt niet als een Tinyauth-server, dus er is geen wachtwoord verzonden. Gebruik het adres van de inlogpagina, niet dat van een app erachter.
tinyauth-wrong-password = De server heeft de gebruikersnaam of het wachtwoord geweigerd. Het is niet opnieuw geprobeerd, want na een paar mislukte pogingen wordt het account geblokkeerd. Controleer beide en let op hoofdletters.
tinyauth-wrong-code = De server heeft de eenmalige code geweigerd. Het is niet opnieuw geprobeerd, want na een paar mislukte pogingen wordt het account geblokkeerd. Controleer of de code van het juiste TOTP-account komt.
tinyauth-wrong-code-clock = De server heeft de eenmalige code geweigerd, en zijn klok wijkt { $seconds } s af van die van deze computer. Zet de klok die verkeerd loopt gelijk voordat je het opnieuw probeert.
tinyauth-locked = Het account is geblokkeerd na te veel mislukte pogingen. Wacht een paar minuten; na nog één mislukte poging wordt het weer geblokkeerd.
tinyauth-locked-until = Het account is na te veel mislukte pogingen geblokkeerd tot { $time }. Na nog één mislukte poging wordt het weer geblokkeerd.
tinyauth-needs-code = Het wachtwoord klopt, en de server vraagt om een eenmalige code. Geef er een op, of bewerk de login om het TOTP-account te koppelen.
tinyauth-no-passwords = Deze server accepteert geen wachtwoorden, alleen OAuth-providers. Log in op de inlogpagina van de server.
tinyauth-unconfirmed = De server heeft de login geaccepteerd, maar gaf geen werkende sessie. Kijk in het logboek van de server.
tinyauth-unexpected = De server gaf een onverwacht antwoord (HTTP { $status }). Controleer het adres of kijk in het logboek van de server.
tinyauth-other-domain = { $host } valt buiten het domein dat deze server beschermt, dus daar is niets naartoe gestuurd. Controleer het adres, of kies een proxy voor de controle.
tinyauth-no-envoy = Deze server is ouder dan versie 5, waarin Envoy is toegevoegd. Kies een andere proxy.
tinyauth-routed-by-host = Op de naam van die app antwoordt daar iets anders dan de inlogserver, dus er is niets geheims verzonden. Controleer de app rechtstreeks, of kies een andere proxy.
tinyauth-redirected = Het antwoord verwijst door naar { $target }. Controleer dat adres.
tinyauth-open-to-all = De server laat deze computer bij elke app zonder aanmelding door, dus zijn antwoord gaat misschien niet over deze. Controleer de app rechtstreeks.
tinyauth-refused = Toegang geweigerd. { $reason }
tinyauth-cannot-tell = Countersign kan niet zeggen of toegang is toegestaan. { $reason }
tinyauth-judged-other = De server beoordeelt in plaats daarvan de toegang tot { $judged }, omdat een proxy ervoor de headers vervangt die de app noemen. Controleer de app rechtstreeks.
tinyauth-not-named = Het antwoord van de server (HTTP { $status }) laat niet zien welke app hij beoordeelde. Een proxy ervoor laat misschien de headers weg die de app noemen. Controleer de app rechtstreeks.
tinyauth-own-refusal = Het antwoord was HTTP 401 zonder spoor van de aanmeldserver, dus het kan van de app zelf komen. Kies een proxy voor de controle.
tinyauth-either-refusal = Het antwoord zegt niet of de toestemming of de aanmelding ontbreekt. Kies een proxy voor de controle, of kijk in het logboek van de server.
tinyauth-other-status = Het antwoord was HTTP { $status } en zegt niets over de toegang. Controleer het adres of kijk in het logboek van de proxy.
tinyauth-refused-before = De server weigerde de laatste poging, dus Countersign probeert het niet automatisch opnieuw. Verbeter de aanmelding of meld je één keer met de hand aan: in het venster of met ‘tinyauth login --retry’.
tinyauth-just-failed = Een andere aanmelding kreeg zojuist geen antwoord van de server, dus deze is niet geprobeerd. Probeer het zo opnieuw.
tinyauth-link-broken = Het gekoppelde TOTP-account staat in de prullenbak of bestaat niet meer, dus er is niets verzonden. Herstel het of koppel een ander.
tinyauth-link-unfit = Tinyauth gebruikt codes op tijdbasis van 6 cijfers, met SHA1 en 30 seconden. Koppel zo’n account.
tinyauth-basic-with-totp = Basic-authenticatie werkt niet voor een gebruiker met TOTP. Controleer met de cookie.
tinyauth-allowed = Toegang is toegestaan.
tinyauth-allowed-as = Toegang is toegestaan, als { $user }.
tinyauth-not-let-in = Toegang geweigerd: de app ziet je niet als aangemeld. Controleer of de proxy de cookie aan de server doorgeeft.
tinyauth-forbidden = Toegang geweigerd: deze gebruiker of dit adres heeft geen rechten voor die app.
tinyauth-signed-in-as = Ingelogd als { $user }.
tinyauth-logged-out = Uitgelogd.
tinyauth-logged-out-v3 = Hier uitgelogd. Versie 3 kan een cookie niet intrekken, dus kopieën ervan werken tot ze verlopen.
tinyauth-oauth-hint = Inloggen met OAuth gebeurt in je browser, en de cookie blijft daar: de server geeft hem alleen aan de browser waarin het inloggen begon. Scripts hebben een gebruiker met een wachtwoord nodig.
tinyauth-url-example = https://auth.example.com
tinyauth-app-example = https://app.example.com
tinyauth-sign-in = Inloggen
tinyauth-log-out = Uitloggen
tinyauth-copy-cookie = Cookie kopiëren
tinyauth-save-jar = Cookie opslaan
tinyauth-jar-saved = Opgeslagen. Gebruik het bestand met: curl --cookie { $path }
tinyauth-healthy = in orde
tinyauth-unhealthy = niet in orde
tinyauth-providers = Providers
tinyauth-signed-in = Ingelogd
tinyauth-nobody = Niemand
tinyauth-forgotten = Wachtwoord vergeten: { $message }
tinyauth-open-login = Inlogpagina openen
tinyauth-open-provider = Aanmelden met { $provider }
tinyauth-choose-provider = Bij deze server kan alleen de eigen inlogpagina die aanmelding starten, dus die is geopend. Kies daar de aanbieder.
tinyauth-no-provider = Deze server heeft geen OAuth-aanbieder met die naam. Hij heeft: { $known }
tinyauth-check-app = Toegang tot app controleren
tinyauth-ask-app = De app
tinyauth-basic = Met het wachtwoord (Basic), niet de cookie

authen-not-json = De server kon het verzoek niet lezen. Controleer of het onderweg niet wordt gewijzigd.
authen-invalid = De server heeft het verzoek geweigerd: { $fields }. Corrigeer dat en probeer het opnieuw.
authen-invalid-field = ‘{ $field }’ { $problem ->
        [c1001] ontbreekt
        [c1002] is geen tekst
        [c1003] is te kort of te lang
        [c1009] is niet true of false
        [c101001] is geen hex
       *[other] is ongeldig
    }
authen-no-project = Deze server heeft meerdere tenants. Geef bij dit item de project-ID op.
authen-unknown-project = De server kent dat project niet. Controleer de ID.
authen-full = Het project heeft het maximale aantal geheimen, inclusief onbevestigde. Verwijder er een paar of verhoog totp.max.
authen-no-entry = De server heeft zo’n geheim niet voor deze gebruiker en dit type. Een onbevestigd geheim verloopt na een paar minuten; registreer opnieuw.
authen-wrong-key = De sleutel past niet op het geheim van deze gebruiker. Controleer de sleutel, of het wachtwoord, het profiel en de salt ervan.
authen-wrong-code = De code is onjuist. De server accepteert alleen de huidige code, dus controleer beide klokken.
authen-unknown-route = De server antwoordt op geen van de API-paden van Authen. Controleer het adres.
authen-fault = Er ging iets mis op de server. Zoek in het logboek daarvan naar fout { $id }.
authen-unexpected = Dit is geen Authen-antwoord (HTTP { $status }). Controleer het adres van de server.
authen-bad-key = De sleutel moet uit 64 hextekens bestaan of zijn afgeleid van een wachtwoord dat niet leeg is.
authen-bad-salt = De salt moet in hex zijn.
authen-bad-code = Een code heeft zes cijfers.
authen-no-code = Dit geheim staat niet in de kluis. Registreer eerst, of geef de code van de telefoon van de gebruiker op.
authen-already-enrolled = Deze gebruiker heeft daar al een geheim, en dat zou dan niet meer werken.
authen-change-unconfirmed = { $cause } Het is niet bekend of de sleutel is gewijzigd. Beide sleutels blijven bewaard, en de sleutel die werkt wordt gebruikt.
authen-enrolled = Geregistreerd en bevestigd. De codes staan onder { $title }.
authen-verified = De code klopt.
authen-confirmed = De code klopt en het geheim is bevestigd.
authen-key-changed = De sleutel is gewijzigd. De applicatie heeft voortaan de nieuwe nodig.
authen-delete-question = Het geheim van deze gebruiker van de server verwijderen? De codes werken dan niet meer.
authen-delete-all-question = De geheimen van deze gebruiker voor alle typen van de server verwijderen? De codes werken dan niet meer.
authen-deleted = { $count ->
        [0] Op de server stond niets om te verwijderen.
        [one] De server heeft 1 geheim verwijderd.
       *[other] De server heeft { $count } geheimen verwijderd.
    }
authen-url-example = http://127.0.0.1:5200
authen-user-id = Gebruikers-ID
authen-type = Type
authen-project = Project
authen-key = Sleutel
authen-new-key = Nieuwe sleutel
authen-other-key = Andere sleutel, als de server een nieuwe heeft
authen-copy-key = Huidige sleutel kopiëren
authen-key-hex = Hex
authen-key-go = Wachtwoord, Go
authen-key-node = Wachtwoord, Node
authen-key-random = Willekeurig
authen-key-hex-example = 64 hextekens
authen-salt-example = Salt in hex, of leeg voor willekeurig
authen-key-random-hint = Er wordt een willekeurige sleutel gemaakt en in de kluis bewaard. Bewerk het item om hem te kopiëren.
authen-key-derived = scrypt { $n }, { $r }, { $p } · salt { $salt }
authen-codes = Codes
authen-codes-elsewhere = Niet in deze kluis
authen-enrol-here = Hier registreren
authen-enrol-phone = Op een telefoon
authen-phone-hint = Laat de gebruiker deze QR-code scannen en typ de code die de telefoon toont.
authen-confirm = Bevestigen
authen-confirm-pending = Onbevestigd geheim bevestigen
authen-verify-code = Code verifiëren
authen-verify = Verifiëren
code-example = Zes cijfers
authen-code-from-vault = Leeg voor die uit de kluis
authen-change-key = Sleutel wijzigen
authen-change-key-hint = Het geheim blijft, versleuteld met de nieuwe sleutel. De oude sleutel blijft ook bewaard, voor het geval de wijziging verloren gaat.
authen-change = Wijzigen
authen-delete = Verwijder geheim
authen-all-types = Van alle typen
authen-replace = Vervangen

titan-bad-key = De signeersleutel moet in base64 zijn. Kopieer de Signing Key uit de console van Titan, niet de Secret Key.
titan-bad-key-id = De ID van de toegangssleutel bevat alleen letters en cijfers. Kopieer de ID opnieuw.
titan-bad-method = De methode moet één woord zijn, zoals GET of POST.
titan-bad-url = Het adres moet beginnen met https:// en een host bevatten.
titan-bad-header = Header { $number } heeft niet de vorm ‘Naam: waarde’ op één regel.
titan-repeated-header = { $name } is twee keer opgegeven. Laat er één staan.
titan-framing-header = { $name } volgt uit de body. Laat deze header weg.
titan-wrong-digest = De opgegeven Content-MD5 hoort niet bij de body. Laat hem weg, dan wordt hij berekend.
titan-wrong-clock = De server heeft het verzoek geweigerd (HTTP { $status }). De tijd erin loopt { $minutes } minuten { $way ->
        [ahead] voor
       *[behind] achter
    } op de klok van de server, die er 60 toestaat. Zet de klok van deze computer gelijk of laat je eigen datumheader weg.
titan-refused = De server heeft het verzoek geweigerd (HTTP { $status }). Controleer de ID en het algoritme van de sleutel, en of hij niet is verlopen.
titan-redirected = De server verwees door (HTTP { $status }), en dat wordt niet gevolgd. Onderteken het verzoek voor het nieuwe adres.
titan-failed = De server antwoordde met HTTP { $status }.
titan-key-id = Toegangssleutel-ID
titan-signing-key = Signeersleutel
titan-key-example = In base64
titan-method = Methode
titan-url = URL
titan-url-example = https://api.mytitan.net/v1/Time
titan-headers = Headers
titan-headers-example = Naam: waarde, één per regel
titan-body = Body
titan-signed = De ondertekende tekenreeks
titan-output-hint = Hier komen de ondertekende tekst en het antwoord.
titan-reply = Antwoord: { $status }
titan-copy-reply = Kopieer antwoord
titan-copy-curl = Kopieer als curl
titan-send = Verzenden

## The desktop

desktop-no-display = Er is geen beeldscherm beschikbaar. Voer dit uit in een desktopsessie, of kijk in ‘countersign --help’ welke opdrachten zonder werken.
desktop-missing-library = Het venster heeft de systeembibliotheek { $library } nodig. Installeer die; op Debian en Ubuntu: sudo apt install { $package }
desktop-window-failed = Het venster kon niet worden geopend ({ $detail }). De opdrachten in ‘countersign --help’ werken nog wel.
desktop-no-clipboard = Het klembord is niet bereikbaar. Daarvoor is een desktopsessie met X11, XWayland of Wayland data control nodig.
desktop-clipboard-empty = Op het klembord staat geen link, sleutel, afbeelding of bestand. Kopieer er eerst een.
desktop-no-keyring = Er is geen sleutelbos actief. Start er een die de Secret Service biedt, zoals GNOME Keyring, KWallet of KeePassXC, of gebruik het wachtwoord.
desktop-keyring-refused = De sleutelbos is vergrendeld, is niet ingesteld of antwoordde niet. Ontgrendel of maak hem en probeer het opnieuw, of gebruik het wachtwoord.
desktop-no-picker = Deze desktop heeft geen bestandskiezer. Installeer daarvoor xdg-desktop-portal of zenity.
picker-open = Openen in Countersign
picker-folder = Een map voor Countersign kiezen
picker-save = Opslaan vanuit Countersign
desktop-no-browser = Er kon geen browser worden gestart. Installeer xdg-utils of open de site zelf.
desktop-setting-refused = Het systeem weigerde de wijziging ({ $detail }). Doe het in de instellingen van het systeem.
desktop-autostart-bad-path = het pad van de app bevat & of <; verplaats haar naar Apps
desktop-no-capture = Het scherm kan hier niet worden vastgelegd. Installeer de xdg-desktop-portal van je desktop, of maak een schermafbeelding en plak die.
desktop-capture-refused = Schermafbeeldingen zijn voor Countersign geweigerd. Druk in het venster op Scannen om de vraag opnieuw te krijgen, of maak er zelf een en scan die.
desktop-no-screen-recording = macOS laat Countersign het scherm niet zien. Zet het aan in Systeeminstellingen, Privacy en beveiliging, Schermopname, en start het opnieuw.
desktop-capture-failed = De desktop gaf geen schermafbeelding en geen reden. Controleer of je een map Afbeeldingen hebt, of maak er zelf een en plak die.
desktop-capture-failed-in-flatpak = Het bureaublad gaf geen schermafbeelding. Heb je er eerder een geweigerd, voer dan “flatpak permission-reset app.countersign.Countersign” uit en scan opnieuw vanuit het venster. Of maak zelf een schermafbeelding en plak die.
desktop-not-in-flatpak = De sandbox van de Flatpak staat dit niet toe. Installeer een ander pakket van Countersign; dat opent dezelfde kluis.
desktop-capture-unanswered = Het toestemmingsverzoek van de desktop is verlopen. Scan opnieuw, dan vraagt hij het nog eens.
desktop-capture-cancelled = Er is geen gebied gekozen.
desktop-no-camera = Er is geen camera gevonden. Sluit er een aan, of maak een foto van de QR-code en importeer die.
desktop-camera-denied = Je hebt geen toestemming om de camera te gebruiken. Word lid van de groep die er eigenaar van is (op Debian en Ubuntu: sudo usermod -aG video $USER) en log opnieuw in.
desktop-camera-busy = Een ander programma gebruikt de camera. Sluit het en probeer het opnieuw.
desktop-camera-stopped = De camera geeft geen beeld meer. Controleer de kabel en het afdekschuifje en probeer het opnieuw.
desktop-unreachable = Countersign is actief, maar reageert niet. Beëindig het en probeer het opnieuw.
desktop-unsafe-folder = { $path } is toegankelijk voor andere gebruikers en wordt daarom niet gebruikt. Verwijder de map of stel XDG_RUNTIME_DIR in.
tray-open = Open Countersign
tray-quit = Afsluiten

## Said by both the window and the command line

added = { $title } is toegevoegd.
saved = { $title } is opgeslagen.
restored = { $title } is hersteld.
already-in-vault = Staat al in je kluis als { $title }.
same-key-as = Dit geeft dezelfde codes als { $title }, dat je al hebt.
copied = { $seconds ->
        [0] Gekopieerd.
       *[other] Gekopieerd. Het klembord wordt over { $seconds } s geleegd.
    }
trash-empty = De prullenbak is leeg.
erase-question = { $count ->
        [one] Dit account definitief wissen?
       *[other] { $count } accounts definitief wissen?
    }
erased = { $count ->
        [one] 1 account gewist.
       *[other] { $count } accounts gewist.
    }
brought-back = { $count ->
        [0] Niets terug te halen: je hebt alle accounts uit deze back-up al.
        [one] 1 account teruggehaald.
       *[other] { $count } accounts teruggehaald.
    }
brought-back-versions = { $count ->
        [one] 1 notitie, pincode of sleutel teruggehaald, in het account of als eerdere versie.
       *[other] { $count } notities, pincodes of sleutels teruggehaald, in hun accounts of als eerdere versies.
    }
password-mismatch = De twee wachtwoorden zijn niet gelijk. Typ ze opnieuw.
password-changed = Het wachtwoord is gewijzigd. De oude herstelsleutel werkt niet meer.
forgotten = Op dit apparaat is het wachtwoord weer nodig.
forget-keyring-failed = De sleutel van dit apparaat opent de kluis niet meer, maar zit mogelijk nog in de sleutelbos. { $cause }

## The command line

cli-error = fout: { $message }
cli-warning = waarschuwing: { $message }
cli-output-failed = Kan het resultaat niet wegschrijven: { $cause }
cli-try-restore = ‘countersign vault restore’ herstelt de kluis uit de nieuwste back-up.
cli-try-backups = Heb je een back-up, voer dan ‘countersign vault restore FILE|FOLDER’ uit met het wachtwoord ervan, of geef de herstelsleutel op met --recovery-key-file.
cli-try-going-back = Ben je dat wachtwoord kwijt, gebruik dan wat je net typte met: countersign vault restore --go-back
cli-go-back-question = Het wachtwoord is op een andere computer gewijzigd. Teruggaan naar dat van deze computer, en het huidige bestand apart zetten?
cli-try-restore-backup = Geef het aan ‘countersign vault restore’.
cli-try-recover = Voer voor een nieuw wachtwoord ‘countersign vault recover’ uit met dezelfde herstelsleutel.
cli-try-recovery-key = ‘countersign vault recovery-key’ maakt er een.
cli-no-such-version = Er is geen versie { $number }. Laat --restore weg om ze te zien.
cli-counter-continues = Deze sleutel is eerder gebruikt, dus de teller gaat verder bij { $counter }. ‘countersign edit --counter’ verlaagt hem.
cli-yes-words = j ja y yes
cli-yes-or-no = [j/N]
cli-prompt-password = Wachtwoord:
cli-prompt-new-password = Nieuw wachtwoord:
cli-prompt-export-password = Wachtwoord voor het nieuwe bestand:
cli-prompt-repeat = Nog een keer:
cli-prompt-recovery-key = Herstelsleutel:
cli-prompt-key = Link of sleutel:
cli-password-needed = Het wachtwoord van de kluis is nodig. Geef --password-file op of voer dit uit in een terminal.
cli-password-needed-to-reveal = Om geheimen te tonen is het wachtwoord nodig, ook op een onthouden apparaat. Geef --password-file op of voer dit uit in een terminal.
cli-password-needed-to-change = Om het wachtwoord te wijzigen is het huidige nodig. Geef --password-file op of voer dit uit in een terminal.
cli-password-needed-for-init = Een nieuwe kluis heeft een wachtwoord nodig. Geef --password-file op of voer dit uit in een terminal.
cli-new-password-needed = Het nieuwe wachtwoord ontbreekt. Geef --new-password-file op of voer dit uit in een terminal.
cli-recovery-key-needed = De herstelsleutel ontbreekt. Geef --recovery-key-file op of voer dit uit in een terminal.
cli-secret-not-text = { $path } is geen UTF-8-tekstbestand. Sla het op als platte tekst in UTF-8.
cli-needs-yes = Hiervoor is je toestemming nodig. Voer het uit in een terminal of voeg --yes toe.
cli-cancelled = Geannuleerd.
cli-empty-query = De zoekopdracht is leeg. Geef een ID op, of woorden uit de uitgever, naam of labels van het account.
cli-no-match = Geen account gevonden. ‘countersign list’ toont ze allemaal.
cli-waiting-for-fresh = Wacht { $seconds } s op een verse code.
cli-also-in-trash = { $count ->
        [one] Deze sleutel staat ook in de prullenbak, met de oude notitie en labels. Wil je liever dat account, gebruik dan “remove” voor het nieuwe en “restore” voor het oude.
       *[other] { $count } van deze sleutels staan ook in de prullenbak, met hun oude notities en labels. Wil je liever die accounts, gebruik dan “remove” voor de nieuwe en “restore” voor de oude.
    }
cli-did-you-mean = Geen account komt overeen. Bedoelde je:
cli-no-match-in-trash = Geen account gevonden in de prullenbak. ‘countersign list --trash’ toont ze allemaal.
cli-match-is-in-trash = Dat account staat in de prullenbak. ‘countersign restore’ haalt het terug.
cli-several-match = { $count } accounts gevonden. Voeg een woord toe of gebruik een ID:
cli-list-empty = De kluis is leeg. Voeg een account toe met ‘countersign add’ of ‘countersign import’.
cli-removed = { $title } is naar de prullenbak verplaatst. Ongedaan maken: countersign restore { $id }
cli-nothing-to-edit = Geef aan wat je wilt wijzigen, bijvoorbeeld --name of --tag. ‘countersign edit --help’ toont de opties.
cli-hex-with-link = --hex is voor een getypte sleutel. Laat het weg bij een link.
cli-imported = Geïmporteerd: { $new } nieuw, { $duplicates } al aanwezig, { $skipped } overgeslagen.
cli-import-dry-run = Er is niets gewijzigd. Importeren zou opleveren: { $new } nieuw, { $duplicates } al aanwezig, { $skipped } overgeslagen.
cli-open-neither = Dat is geen link en ook geen bestaand bestand. Controleer de naam.
cli-suite-needed = Een OCRA-account heeft een suite nodig. Geef --suite op, bijvoorbeeld OCRA-1:HOTP-SHA1-6:QN08.
cli-challenge-needed = Een OCRA-account beantwoordt een challenge. Geef die op met --challenge.
cli-session-needed = Deze suite heeft sessiegegevens nodig. Geef die op met --session.
cli-pin-needed = Deze suite heeft een pincode nodig. Geef --pin-file op of voer dit uit in een terminal.
cli-prompt-pin = Pincode:
cli-try-allow-http = Als je het netwerk vertrouwt, voeg dan --allow-http toe.
cli-tiqr-not-tiqr = Dit bevat accounts, geen Tiqr-link. Gebruik ‘countersign import’.
cli-tiqr-is-login = Dit is een inloglink. Gebruik ‘countersign tiqr login’.
cli-tiqr-is-enrolment = Dit is een registratielink. Gebruik ‘countersign tiqr enroll’.
cli-tiqr-contact = De accountgegevens bij { $host } opvragen?
cli-tiqr-replace = Je hebt { $title } al. Naar de prullenbak verplaatsen zodra de nieuwe registratie werkt?
cli-tiqr-replaces = Het vervangt { $title }, dat nu in de prullenbak staat.
cli-tiqr-stays = Je hebt bij deze dienst ook { $title }. Dat account blijft; verwijder het als de site het niet meer accepteert.
cli-tiqr-already-enrolled = Je hebt { $title } al, dus er is niets verzonden. Vraag een nieuwe link op en voeg --replace of --keep-both toe.
cli-tiqr-use = Inloggen als { $title } en antwoorden aan { $host }?
cli-tiqr-several-fit = Bij deze link passen { $count } accounts. Kies er een met --account:
cli-tiqr-account-does-not-fit = Geen van de accounts die bij deze link passen, komt overeen met --account. Laat de optie weg om te zien welke passen.
cli-tiqr-return = Terug naar de site: { $url }
cli-prompt-file-password = Wachtwoord van { $name }:
cli-export-password-needed = Geef het nieuwe bestand een wachtwoord met --export-password-file, of geen met --plaintext.
cli-export-must-have-password = Dit formaat is versleuteld. Geef het nieuwe bestand een wachtwoord met --export-password-file.
cli-export-plaintext-unused = Dit formaat is altijd versleuteld, ook met --plaintext. Het formaat aegis-plain is dat niet.
cli-export-exists = { $path } bestaat al. Kies een andere naam of vervang het bestand met --force.
cli-export-needs-plaintext = In dit formaat staan de sleutels onversleuteld. Voeg --plaintext toe om akkoord te gaan, of kies countersign, aegis of 2fas.
cli-export-app-needs-plaintext = Deze app neemt geen versleuteld bestand aan, dus de sleutels worden onversleuteld geschreven. Voeg --plaintext toe om akkoord te gaan.
cli-export-password-unused = Dit formaat kan niet worden versleuteld, dus het exportwachtwoord wordt niet gebruikt.
cli-export-json-and-stdout = De export en --json kunnen niet allebei naar de standaarduitvoer. Geef bij --output een bestand op.
cli-export-over-vault = Dat is de kluis zelf. Kies een ander bestand.
save-not-a-file = { $path } is een pipe, een apparaat of een map, en wordt niet vervangen. Kies een bestand, of ‘--output -’ voor een pipe.
save-over-vault = { $path } is een kluis of back-up van Countersign, en wordt niet vervangen. Kies een andere naam.
cli-give-import-password = Geef het op met --import-password-file.
cli-give-key-file = Hoort er een sleutelbestand bij, geef dan --import-key-file op.
cli-more-skipped = En nog { $count } overgeslagen. --json toont ze allemaal.
cli-account-pin-needed = Dit account heeft één keer de pincode nodig. Geef --pin-file op of voer dit uit in een terminal.
cli-pin-kept = De pincode wordt in de kluis bewaard. Je wijzigt hem met ‘countersign edit --pin-file’.
cli-prompt-login-password = Wachtwoord van de gebruiker:
cli-prompt-key-password = Wachtwoord om de sleutel van af te leiden:
cli-prompt-hex-key = De sleutel, in hex:
cli-prompt-signing-key = De signeersleutel:
cli-prompt-their-code = De code op de telefoon van de gebruiker:
cli-try-replace = Voeg --replace toe om door te gaan.
cli-try-otp = Gebruik ‘tinyauth login --otp CODE’ of ‘tinyauth edit --totp QUERY’.
cli-try-import = Gebruik ‘countersign import’ voor de export van een andere app.
cli-try-reveal = ‘countersign show --reveal { $id }’ toont hem.
cli-try-merge = Voer ‘{ $command }’ uit, of voeg --set-aside toe.
cli-try-merge-if-yours = Voer ‘{ $command }’ alleen uit als ze van jou zijn; voeg anders --set-aside toe.
cli-try-use = Is het de kluis van je andere computer, dan sluit ‘countersign vault use’ erbij aan.
cli-try-backup-to = Om daar back-ups te blijven maken: countersign vault backup-to { $path }
cli-nothing-to-merge = Er wacht geen bestand op samenvoegen. Noem het bestand dat je bedoelt.
cli-left-behind = Je accounts blijven achter in de kluis die je tot nu toe gebruikte. Om ze mee te nemen: countersign vault merge { $path }
cli-left-behind-names = Deze accounts blijven achter in je vorige kluis: { $names }. Om ze mee te nemen: countersign vault merge { $path }
cli-other-password-needed = Dat bestand heeft een wachtwoord dat deze kluis nooit heeft gehad. Geef het op met --other-password-file.
cli-moved-given-vault = Deze kluis is opgegeven met een optie of variabele, dus pas die aan de nieuwe plek aan.
cli-password-reminder = Je hebt je wachtwoord al een maand niet getypt. ‘countersign vault check’ vraagt erom, zodat je het niet vergeet.
cli-authen-confirm-later = Bevestig het binnen vijf minuten: countersign authen verify --pending '{ $name }' CODE
cli-titan-send-to = Het adres moest worden opgeschoond. Stuur het verzoek naar precies dit adres: { $url }
cli-titan-globs = curl leest haken en accolades in een adres als patroon. Geef -g mee, anders klopt de handtekening niet.
cli-locked = Vergrendeld.
cli-created = { $path } is aangemaakt.
cli-not-created = Er is geen kluis gemaakt, dus gooi die herstelsleutel weg.
cli-replace-question = Je hebt { $title } al, met een andere sleutel. Die vervangen? Anders houd je beide.
cli-kept-both = Je hebt { $title } al, met een andere sleutel, en hebt er nu twee. Geeft een site je een nieuwe sleutel, voeg die dan toe met --replace.
cli-replace-one = --replace neemt één account, en dit bevat er meer. Geef één link tegelijk.
cli-replace-several = Meerdere accounts heten { $title }. Hernoem de accounts die hun sleutel moeten houden en probeer het opnieuw.
cli-earlier-backups = Op deze plek stond eerder een kluis. De back-ups daarvan blijven in { $path }.
cli-recovery-key = Als je het wachtwoord vergeet, kom je er alleen nog in met deze herstelsleutel. Bewaar hem uit de buurt van deze computer:
cli-recovery-key-saved = Heb je hem bewaard?
cli-password-unchanged = De wijziging is niet voltooid. Bewaar beide herstelsleutels tot je hebt gecontroleerd welk wachtwoord de kluis opent.
cli-remembered = Dit apparaat opent de kluis nu zonder wachtwoord, tot de volgende vergrendeling. Automatisch vergrendelen bij inactiviteit staat uit, tenzij je het in de voorkeuren hebt aangezet.
cli-no-such-backup = Er is geen back-up { $name }. ‘countersign vault backups’ toont welke er zijn.
cli-backup-unreadable = De back-up van { $time } is beschadigd of heeft een ander wachtwoord.
cli-check = { $path } is intact. Accounts: { $accounts }, in de prullenbak: { $trash }, intacte back-ups: { $backups }.

## The window: words used in several places

add = Toevoegen
back = Terug
cancel = Annuleren
close = Sluiten
checking = Controleren…
continue = Doorgaan
copy = Kopiëren
done = Klaar
lock = Vergrendelen
ok = OK
open = Openen
password = Wachtwoord
password-show = Tonen ({ $keys })
password-hide = Verbergen ({ $keys })
caps-lock = Caps Lock
reading = Lezen…
working = Bezig
restore = Herstellen
restoring = Herstellen…
save = Opslaan
saving = Opslaan…
try-again = Probeer opnieuw
undo = Ongedaan maken
text-cut = Knippen
text-paste = Plakken
show-more = Meer tonen ({ $count })
account-count = { $count ->
        [0] Leeg
        [one] 1 account
       *[other] { $count } accounts
    }
keys-control = Ctrl+{ $key }
keys-delete = Shift+Del
keys-enter = Enter
problem-title = Dat is niet gelukt
problem-unchanged = Er is niets gewijzigd
dialog-closed-title = Het venster is gesloten
dialog-closed = Het had je wachtwoord en bleef twee minuten ongebruikt. Er is niets gewijzigd. Stond er een nieuwe herstelsleutel in, dan werkt die niet; bewaar dus de oude.
problem-not-copied = De code is niet gekopieerd
problem-nothing-added = Niets om toe te voegen
problem-nothing-on-screen = Niets bruikbaars op het scherm
problem-cannot-log-in = Hiermee kun je niet inloggen

## First run, and a new password

welcome-title = Welkom bij Countersign
welcome-hint = Countersign maakt de codes waar sites om vragen als je inlogt. Kies een wachtwoord, dat je accounts op deze computer versleutelt.
new-password-title = Kies een nieuw wachtwoord
new-password-hint = Je krijgt er een nieuwe herstelsleutel bij.
new-password = Nieuw wachtwoord
repeat-password = Nog een keer
strength-none = Vier of vijf willekeurige woorden werken goed.
strength-weak = Makkelijk te raden. Voeg wat willekeurige woorden toe.
strength-fair = Redelijk. Nog een woord erbij helpt.
strength-good = Goed.
strength-strong = Sterk.
password-too-weak = Dit wachtwoord is te makkelijk te raden. Gebruik vier of vijf losse woorden.
recovery-key = Herstelsleutel
key-group = Groep { $number } van { $total }: { $letters }
recovery-key-title = Bewaar je herstelsleutel
recovery-key-hint = Als je het wachtwoord vergeet, kom je er alleen hiermee nog in. Je ziet de sleutel alleen nu. Bewaar hem uit de buurt van deze computer.
recovery-key-hint-new = Deze vervangt de oude herstelsleutel en je ziet hem alleen nu. Bewaar hem uit de buurt van deze computer.
recovery-key-is-saved = Ik heb deze sleutel bewaard
recovery-key-written = Opgeslagen als { $path }. Druk het af of verplaats het naar een plek buiten deze computer.
print = Afdrukken
desktop-no-printing = Dit bureaublad heeft geen afdrukvenster. Sla op in een bestand en druk dat af.
recovery-key-test-title = Test je herstelsleutel
recovery-key-test-hint = Typ je herstelsleutel om te controleren of die deze kluis opent. Er verandert niets.
recovery-key-works = Die sleutel opent deze kluis.
recovery-key-make-new = Nieuwe herstelsleutel maken
recovery-key-replace-hint = Typ je wachtwoord, dat gelijk blijft. Daarna kun je de nieuwe sleutel afdrukken of opslaan.
recovery-key-replace = Deze sleutel gebruiken
recovery-key-replaced = De oude herstelsleutel werkt niet meer. Je andere computers zullen om het wachtwoord vragen.
recovery-sheet-title = Countersign-herstelsleutel
recovery-sheet-use = Als je het wachtwoord vergeet, kies dan ‘Herstelsleutel gebruiken’ op het vergrendelscherm. Iedereen met deze sleutel en je kluisbestand kan je accounts lezen. Bij een nieuw wachtwoord wordt deze sleutel vervangen.
save-to-file = Opslaan als…
create-vault = Kluis maken
change-password = Wijzig wachtwoord

## Locked, or unreadable

unlock = Ontgrendelen
unlocking = Ontgrendelen…
unlock-title = Countersign is vergrendeld
quick-lock-hint = Typ je pincode. Na drie fouten is het wachtwoord nodig.
quick-lock-change = Pincode wijzigen
quick-lock-use-pin = Mijn pincode gebruiken
quick-lock-use-system = Ontgrendelen via het systeem
quick-lock-wrong-pin = { $count ->
        [one] Onjuiste pincode. Nog één poging.
       *[other] Onjuiste pincode. Nog { $count } pogingen.
    }
quick-lock-out-of-tries = Dat was de derde onjuiste pincode. Typ je wachtwoord.
quick-lock-not-confirmed = Het systeem heeft niet bevestigd dat jij het bent. Probeer het opnieuw of ontgrendel anders.
desktop-no-user-check = Systeemverificatie is niet beschikbaar, want polkit, zijn agent of het beleid van Countersign ontbreekt. Ontgrendel anders.
quick-lock-offer = De volgende keer kan een korte pincode volstaan.
quick-lock-choose = Pincode kiezen
quick-lock-choose-hint = 4 tot 12 cijfers, voor deze computer. Na een herstart, acht uur of drie fouten is het wachtwoord nodig.
quick-lock-bad-pin = Een pincode heeft 4 tot 12 cijfers, en verder niets.
quick-lock-pins-differ = De twee pincodes verschillen. Typ de tweede opnieuw.
quick-lock-pin-set = Vanaf nu ontgrendel je met de pincode.
gate-for-quick-lock = Om sneller ontgrendelen in te stellen is je wachtwoord nodig.
lock-fully = Volledig vergrendelen
quick-pin-or-password = Pincode of wachtwoord
quick-hint-system = Enter: systeemverificatie
settings-unlocking = Ontgrendelen
settings-pin = Ontgrendelen met een pincode
settings-pin-detail = Iemand aan je bureau krijgt maar drie pogingen. Wie de schijf steelt, heeft nog steeds het wachtwoord nodig.
settings-system-check = Ontgrendelen met systeemverificatie
settings-system-check-detail = Gebruikt je inlogwachtwoord of vingerafdruk. Wie de schijf steelt, heeft nog steeds het kluiswachtwoord nodig.
copied-late = Gekopieerd. De volgende code vervangt deze over { $seconds } s.
copied-next = Het klembord bevat nu de volgende code.
unlock-use-recovery-key = Herstelsleutel gebruiken
unlock-use-password = Wachtwoord gebruiken
unlock-go-back = Terug naar oud wachtwoord
unlock-calculator-waits = Een calculator wil verbinding maken. Ontgrendel om te antwoorden.
unlock-something-waits = Ontgrendel om door te gaan met wat je net hebt geopend.
unlock-draft-waits = Ontgrendel om verder te gaan waar je was.
draft-banner = Wat je typte, is nog niet opgeslagen.
draft-discard = Weggooien
draft-of-other-vault = Wat je vóór het vergrendelen typte, hoort bij een andere kluis en kan hier niet terugkomen.
lock-keyring-failed = Het venster is vergrendeld, maar de sleutel van dit apparaat zit mogelijk nog in de sleutelbos. { $cause }
lock-key-stays = Vergrendeld. De sleutel van dit apparaat kon niet uit de sleutelbos worden gewist, dus Countersign negeert die en probeert het later weer. { $cause }
recover-title = Herstel je kluis
recover-hint = Typ de herstelsleutel die je hebt bewaard. Daarna kies je een nieuw wachtwoord.
lost-both = Die ben ik ook kwijt
lost-both-title = Niemand kan deze kluis openen
lost-both-hint = Daarvoor is het wachtwoord of de herstelsleutel nodig. Wat je hier ook kiest, het bestand blijft staan voor als je er een terugvindt.
lost-both-open = Een andere kluis openen
lost-both-kept = Je oude kluis staat nog op { $path }.
trouble-title = Je kluis gaat niet open
trouble-newest = Nieuwste
trouble-no-backup = Deze computer heeft er geen back-up van. Herstel uit je back-upmap, als je die hebt.
trouble-restore = Back-up herstellen
trouble-restored = Je kluis is hersteld.
trouble-start-over = Nieuwe, lege kluis maken
password-or-recovery-key = Wachtwoord of herstelsleutel
repair = Repareren

## Codes

tab-codes = Codes
tab-calculator = Calculator
tab-services = Diensten
tab-settings = Voorkeuren
tab-moving = Import en export
tab-tools = Hulpmiddelen
tab-panes = Onderdelen
search = Zoeken
scan = Scannen
scan-screen = Scherm scannen
scan-waiting = Wachten op de desktop…
scan-refused-title = Schermafbeeldingen zijn niet toegestaan
scan-refused = De desktop onthoudt dat je schermafbeeldingen weigerde. Kies ‘Opnieuw vragen’ om ze toe te staan. Zelf een gebied kiezen kan zonder toestemming.
scan-failed-title = Het scherm kon niet worden gelezen
scan-area = Een gebied kiezen
scan-paste = Schermafbeelding plakken
scan-ask-again = Opnieuw vragen
scan-again = Opnieuw scannen
add-account = Account toevoegen
import-file = Afbeelding of bestand openen
import-from-app = Importeren uit andere app
scan-camera = Scannen met camera
use-camera = Camera gebruiken
camera-hint = Houd de QR-code voor de camera, op ongeveer een handlengte afstand.
camera-so-far = { $count ->
        [one] Tot nu toe 1 account.
       *[other] Tot nu toe { $count } accounts.
    }
camera-enough = Hiermee verder
source-camera = je camera
next = Volgende
pin = Pincode
pin-title = Pincode van dit account
pin-hint = De pincode is deel van de sleutel: een verkeerde geeft verkeerde codes, zonder waarschuwing. Je kunt hem wijzigen in het menu van het account.
pin-enter = Voer pin in
pin-change = Pincode instellen
pin-save = Bewaar en kopieer
note-add = Notitie toevoegen
note-show = Notitie tonen
note = Notitie
note-example = Wat je bij dit account wilt bewaren
note-saved = De notitie is opgeslagen.
note-unsaved = De notitie is niet bewaard. Druk nog eens op Esc om haar weg te gooien.
paste = Link of afbeelding plakken
type-key = Sleutel typen
filter-all = Alle
filter-all-codes = Alle codes
filter-favourites = Favorieten
no-match = Geen account gevonden.
matches = { $count ->
        [one] { $count } resultaat.
       *[other] { $count } resultaten. Scrol of typ verder.
    }
matches-in-trash = { $count ->
        [one] { $count } in de prullenbak
       *[other] { $count } in de prullenbak
    }
quick-more = nog { $count } hieronder
clear-search = Zoekterm wissen
search-everywhere = In alle accounts zoeken
first-account-title = Voeg je eerste account toe
first-account-hint = Zet bij de beveiligingsinstellingen van een site tweestapsverificatie met een app aan. Laat de QR-code op het scherm staan en scan.
first-account-paste = Of plak een link of afbeelding met Ctrl+V
in-trash = { $count ->
        [one] 1 account in de prullenbak
       *[other] { $count } accounts in de prullenbak
    }
next-code = Volgende code
next-is = hierna { $code }
counter-is = teller { $counter }
account-menu = Meer voor { $title }
is-favourite = favoriet
has-note = heeft een notitie
code-is-hidden = code verborgen
list-spoken-hint = Typ om te zoeken. Enter kopieert de code.
details-more = Meer
details-of = Details van { $title }
list-hint = Klik op een rij of druk op Enter om de code te kopiëren.
list-hint-selecting = Klik op een rij of druk op Enter om die te selecteren.
list-hint-wide = Klik op een rij voor details. Klik op de code of druk op Enter om te kopiëren.
details-sites = Sites
details-versions = { $count ->
    [one] 1 wijziging in sleutel, notitie of instellingen
   *[other] { $count } wijzigingen in sleutel, notitie of instellingen
    }
copy-code = Code kopiëren
show-code = Code tonen
favour = Favoriet maken
unfavour = Uit favorieten halen
edit = Bewerken
show-qr = Als QR-code tonen
delete = Verwijderen
trashed = { $count ->
        [one] { $title } is naar de prullenbak verplaatst.
       *[other] { $count } accounts zijn naar de prullenbak verplaatst.
    }
untrashed = { $count ->
        [one] { $title } is hersteld.
       *[other] { $count } accounts zijn hersteld.
    }

## Adding and editing

form-title-found = Dit account toevoegen?
form-title-edit = Account bewerken
form-key = Sleutel
form-in-trash = { $title } heeft deze sleutel en staat met notitie en labels in de prullenbak.
form-namesake = Je hebt { $title } al, met een andere sleutel.
replace-title = De sleutel van dit account vervangen?
replace-hint = Vervang hem als de site je een nieuwe sleutel heeft gegeven. Het account houdt zijn labels, sites en notitie, en de oude sleutel blijft bij de eerdere versies.
replace-key = Vervangen
keep-both = Beide houden
key-replaced = { $title } heeft de nieuwe sleutel. De oude staat bij de eerdere versies.
form-add-as-new = Toch als nieuw account toevoegen
form-key-example = De instelsleutel die de site toont
form-first-code = Vraagt de site tot slot om een code? Klik op deze om hem te kopiëren. Toevoegen kopieert hem ook.
first-code-copied = De code is gekopieerd: plak hem op de instelpagina van de site.
form-key-needed = Typ eerst de sleutel. Sites tonen die vaak onder ‘Kun je de code niet scannen?’.
form-key-not-kept = Er wordt geen code getoond, omdat de sleutel niet kon worden opgeslagen. { $cause }
form-preview-hint = De code verschijnt hier terwijl je typt.
form-issuer = Site of dienst
form-issuer-example = Voorbeeld
form-name = Gebruikersnaam
form-name-example = jij@example.com
form-tags = Labels
form-tags-example = Werk, Geld
form-more-options = Meer opties
form-fewer-options = Minder opties
form-kind = Soort
form-key-spelling = Notatie van de sleutel
form-base32 = Base32
form-hex = Hex
form-suite = Suite
form-algorithm = Algoritme
form-digits = Cijfers
form-period = Seconden per code
form-counter = Volgende teller
form-parameters-hint = Wijzig dit alleen als de site dat aangeeft. Andere waarden geven codes die de site weigert.
add-anyway = Toch toevoegen
show-it = Tonen
import-title = { $count ->
        [one] 1 account gevonden
       *[other] { $count } accounts gevonden
    }
import-from = Uit { $app }
import-new = { $count } nieuw
import-duplicates = { $count } al aanwezig
import-skipped = { $count } overgeslagen
import-some-skipped = { $count ->
        [one] 1 item kan niet worden geïmporteerd. Bij ‘overgeslagen’ staat waarom.
       *[other] { $count } items kunnen niet worden geïmporteerd. Bij ‘overgeslagen’ staat waarom.
    }
import-tick-all = Alles aanvinken
import-tick-none = Alles uitvinken
import-key-twice = { $title } heeft dezelfde sleutel als { $first }, dus alleen { $first } wordt toegevoegd.
import-adds-note = Je hebt { $title } al. De notitie wordt toegevoegd.
import-adds-recovery-codes = Je hebt { $title } al. De herstelcodes worden toegevoegd.
note-move-codes = Herstelcodes uit de notitie halen
import-adds-pin = Je hebt { $title } al. De pincode wordt toegevoegd.
import-adds-version = Je hebt { $title } al, met een andere notitie, pincode, tijdcorrectie of set herstelcodes. De nieuwe wordt bewaard als eerdere versie.
import-raises-counter = { $title } heeft in de andere app een hogere teller. De teller hier wordt gelijkgezet.
import-add = { $count ->
        [one] 1 toevoegen
       *[other] { $count } toevoegen
    }
import-restore = { $count ->
    [one] 1 uit de prullenbak halen
   *[other] { $count } uit de prullenbak halen
    }
import-restore-detail = Met de oude naam, notitie en labels, in plaats van als nieuw account.
import-plain-reminder = Het onversleutelde bestand staat nog op de schijf; verwijder het zodra je de codes hebt gecontroleerd.
import-plain-has-more = Het onversleutelde bestand staat nog op schijf. Bewaar het: er staat meer in dan is geïmporteerd, of een account is mogelijk onjuist.
imported = { $count ->
        [one] 1 account toegevoegd.
       *[other] { $count } accounts toegevoegd.
    }
path-hint = Deze desktop heeft geen bestandskiezer, dus typ het pad. Je kunt ook een bestand naar het venster slepen.
path-name = Pad
path-example = ~/Downloads/export.json
gate-title = Typ je wachtwoord
gate-for-qr = De QR-code bevat de geheime sleutel van dit account.
gate-for-note = Een notitie kan geheimen bevatten.
gate-for-recovery-codes = Met een herstelcode log je zonder authenticator in op de site.
gate-for-phone = Het wachtwoord van de kluis is nodig, want dit bepaalt uit welke map de accounts van je telefoon komen.
gate-for-history = Eerdere versies tonen sleutels, pincodes en notities.
gate-for-export = Een export bevat je geheime sleutels.
gate-for-practice = Alleen om te controleren of je het nog weet. Zo niet, vergrendel dan de kluis en gebruik je herstelsleutel.
password-reminder = Je hebt je wachtwoord al een maand niet getypt. Weet je het nog?
password-practise = Controleren
password-practised = Dat klopt. Over een maand krijg je de vraag weer.
gate-for-service = Dit bepaalt waar het geheim van het account naartoe wordt gestuurd.
gate-for-keyfile = De volgende stap kan het geheime token van dit sleutelbestand opslaan of verzenden.
gate-for-password = Typ eerst je huidige wachtwoord.
gate-for-cookie = Wie de cookie heeft, blijft als jou ingelogd, ook na vergrendelen.
gate-for-authen = Dit bepaalt welk apparaat als deze gebruiker kan inloggen.
gate-for-parameters = Deze opties veranderen de codes van het account en kunnen toekomstige tonen.
gate-for-browser = Een gekoppelde browser krijgt codes zolang de kluis ontgrendeld is.
gate-for-erasing = Wat gewist is, kan niet meer uit de prullenbak terugkomen.
gate-for-location = Dit bepaalt waar je kluis en de back-ups staan.
gate-for-merge = Iedereen die je oude wachtwoord kent, kan dat bestand hebben geschreven.
gate-for-setting = Deze instelling bepaalt wie bij je codes kan, en hoe lang.
gate-for-draft = Dan krijg je terug wat je typte.
gate-wrong-password = Onjuist wachtwoord. Probeer het opnieuw.
transfer-hint = Scan de QR-code met een andere authenticator. Wie hem ziet, kan je codes genereren.
qr-with-key = QR-code. De sleutel volgt, om over te typen.
qr-of-transfer = QR-code, midden in het venster. Exporteer zonder camera een bestand.

## Trash and backups

trash = Prullenbak
trash-hint = Verwijderde accounts blijven hier tot je ze wist.
never-added = Nooit toegevoegd
never-added-banner = { $title } is nooit toegevoegd. De sleutel staat in de prullenbak, voor als de site al om codes vraagt.
never-added-add = Toevoegen
never-added-dismiss = In de prullenbak laten
trash-empty-hint = Hier staat niets. Accounts die je verwijdert, blijven hier tot je ze wist.
empty-trash = Prullenbak legen
erase = Wissen
erase-hint = Zorg eerst dat je ook zonder kunt inloggen. Oudere back-ups bevatten het nog maximaal een jaar.
backups = Back-ups op deze computer
backups-hint = Van elke wijziging wordt een versleutelde back-up gemaakt. Herstellen haalt accounts terug en verwijdert er nooit een.
backups-detail = Ze halen terug wat is verwijderd, maar gaan met deze schijf verloren.
backup-brings-back = Haalt { $names } terug
backup-has-nothing-more = { $count ->
        [one] 1 account, niets terug te halen
       *[other] { $count } accounts, niets terug te halen
    }
backup-unreadable = Beschadigd, of met ander wachtwoord
backup-has-versions = Heeft andere sleutels of notities

## Settings

settings-appearance = Weergave
settings-show-calculator = Onderdeel Calculator tonen
settings-show-services = Onderdeel Diensten tonen
settings-theme = Thema
theme-system = Systeem
theme-light = Licht
theme-dark = Donker
settings-hide-codes = Codes verbergen
settings-hide-codes-detail = Kopiëren werkt nog, zonder ze te tonen.
settings-security = Beveiliging
settings-idle = Automatisch vergrendelen na
settings-lock-with-screen = Vergrendelen bij schermslot en slaapstand
settings-clipboard = Klembord legen na
certificates = Eigen certificaten
certificates-hint = Is het certificaat van een server zelfondertekend of van een eigen instantie, kies dan het PEM-bestand. Tiqr, de diensten en de brug vertrouwen het dan naast die van het systeem.
certificates-forget = Alleen die van het systeem vertrouwen
settings-remember = Onthouden op dit apparaat
settings-remember-off = Opent zonder wachtwoord via de sleutelbos, zolang je bureaublad ontgrendeld is. Je schermvergrendeling vervangt dan automatisch vergrendelen bij inactiviteit.
settings-remember-on = De kluis ontgrendelt samen met je scherm. Vergrendel je zelf, dan is het wachtwoord weer nodig.
settings-remember-on-with-locking = De kluis ontgrendelt samen met je scherm. Na automatisch vergrendelen bij inactiviteit, of als je zelf vergrendelt, is het wachtwoord weer nodig.
never = Nooit
seconds = { $count } s
minutes = { $count } min
hours = { $count } uur
settings-tray-icon = Pictogram in systeemvak
settings-tray-detail = Kopieer codes zonder het venster te openen.
settings-no-tray = Deze desktop toont geen systeemvak, dus de app stopt als je het venster sluit.
settings-no-tray-but-stays = Deze desktop toont geen systeemvak.
settings-close-to-tray = Actief blijven als het venster sluit
backup-and-sync = Back-up en sync
settings-about =
    Countersign { $version }
    { $path }

## Quick search

quick-title = Snel zoeken
quick-hint-copy = Enter kopieert
quick-hint-type = Shift+Enter typt
quick-hint-close = Esc sluit
quick-not-typed = { $cause } De code staat op het klembord.
typing-unsupported = Op deze desktop mag een programma niet in een ander programma typen.
typing-no-window = Het venster waar je vandaan kwam, is niet meer actief, dus er is niets getypt.
typing-no-key = Een van de tekens van de code ontbreekt in de toetsenbordindeling, dus er is niets getypt.
typing-keys-held = Er was nog een toets ingedrukt, dus er is niets getypt.
typing-refused = De desktop stond typen niet toe.
typing-no-accessibility = Om te typen moet Countersign aanstaan in Systeeminstellingen, Privacy en beveiliging, Toegankelijkheid.
typing-just-allowed = Typen is voortaan toegestaan. Deze keer is er niets getypt, omdat het toestemmingsvenster de toetsenbordfocus had.
typing-allowed-for-now = De desktop onthoudt deze toestemming niet. Typen werkt tot Countersign of de bediening op afstand stopt. Deze keer is er niets getypt.
hotkey-purpose = Een code zoeken
hotkey-malformed = Een sneltoets is Ctrl, Alt of Super met een letter, een cijfer, Space of F1 tot en met F12, zoals Ctrl+Alt+Space.
hotkey-off = Uit
hotkey-on = Aan
hotkey-works = Opent een klein zoekvenster boven elk programma.
hotkey-chosen-by-desktop = Opent een klein zoekvenster boven elk programma. Wijzig de toetsen in de instellingen van de desktop.
hotkey-no-keys = Er is nog geen sneltoets toegewezen. Kies er een in de instellingen van de desktop.
hotkey-asking = Wachten op de desktop, die het je misschien eerst vraagt.
hotkey-hint = Haal in elk programma een code op met { $keys }.
menu-entry-offer = Countersign aan je toepassingenmenu toevoegen?
menu-entry-add = Aan het toepassingenmenu toevoegen
menu-entry-detail = Links openen dan in Countersign, en Wayland heeft het nodig voor de sneltoets.
menu-entry-added = Countersign staat nu in het toepassingenmenu.
turn-on = Aanzetten
no-thanks = Nee, bedankt
hotkey-taken = Een ander programma gebruikt deze sneltoets. Kies een andere.
hotkey-unsupported = Countersign kon geen algemene sneltoets instellen. Koppel er in de toetsenbordinstellingen een aan deze opdracht:
copy-command = Kopieer opdracht
desktop-search-copies = Code kopiëren
keys-ctrl = Ctrl
keys-shift = Shift
keys-space = Spatie
keys-escape = Esc

## The clock

clock-title = Mijn codes worden geweigerd
clock-hint = Codes hangen af van de tijd, dus meestal loopt de klok verkeerd. Vergelijk hem met die van een server of van je telefoon.
clock-by-server = Server
clock-by-phone = Telefoon
clock-by-hand = Handmatig
clock-server = HTTPS-server voor de tijd
clock-server-hint = De server krijgt één verzoek zonder gegevens van jou en ziet je IP-adres.
clock-ask = Opvragen
clock-phone-code = De code die je telefoon nu toont
clock-next-code = De volgende code op je telefoon
clock-phone-hint = Voor het account hierboven. Er wordt niets verstuurd.
clock-compare = Vergelijken
clock-offset = Seconden bovenop de computertijd
clock-offset-hint = Dit geldt voor alle accounts. De tijdcorrectie van één account staat onder Bewerken.
clock-bad-offset = Een tijdcorrectie is een geheel aantal seconden, van -172800 tot en met 172800.
clock-bad-url = Dat is geen adres van een HTTPS-server. Probeer een adres zoals https://example.com.
clock-no-date = { $host } gaf de tijd niet door. Probeer een andere server.
clock-no-fit = Het account geeft die code niet binnen een dag van nu. Als hij goed is getypt, wijken de sleutel of de instellingen af van die op de telefoon: voeg het account opnieuw toe.
clock-fits-far-off = Deze code past bij een tijd die { $span } afwijkt, maar dat kan bij een typefout ook toeval zijn.
clock-second-code-needed = Wacht op de volgende code van je telefoon en typ die ook.
clock-not-in-a-row = Dit zijn geen twee opeenvolgende codes. Misschien is er een verkeerd getypt: begin opnieuw met de code die je telefoon nu toont.
clock-right = De tijd klopt. Worden codes nog steeds geweigerd, dan loopt de klok van de site misschien verkeerd, of de site heeft je een nieuwe sleutel gegeven.
clock-behind = De klok van deze computer loopt { $span } achter.
clock-ahead = De klok van deze computer loopt { $span } voor.
clock-advice = Je kunt de klok het best gelijkzetten. Tot die tijd kan Countersign het verschil opvangen.
clock-offset-outdated = De klok van deze computer loopt goed, dus de tijdcorrectie van { $seconds } s maakt je codes onjuist.
clock-offset-unsure = Codes worden { $seconds } s verschoven vanwege een verkeerde klok. De computer is sindsdien herstart of de klok is verzet, dus dat kan verouderd zijn.
clock-correct-all = Corrigeer alle codes
clock-offset-now = { $seconds ->
        [0] Codes volgen de klok van deze computer.
       *[other] Codes worden gemaakt met een tijdcorrectie van { $seconds } s.
    }
clock-unsynchronised = Volgens het systeem is de klok niet gesynchroniseerd, dus codes kunnen worden geweigerd.
clock-differs = De klok van deze computer wijkt { $span } af van die van { $host }, dus codes kunnen worden geweigerd.
clock-warn = Melden als de klok niet synchroon loopt
form-time-offset = Tijdcorrectie in seconden
export-no-time-offset = Dit formaat kent geen tijdcorrectie. Verwijder de tijdcorrectie van het account om het te exporteren.
cli-try-clock = Controleer de klok met ‘countersign clock check’.
cli-try-codes-work = Werken de codes, bevestig dat dan met “countersign edit { $id } --codes-work”.
cli-try-force = Er is niets toegevoegd. Is het de sleutel, voeg hem dan toe met --force.
cli-clock-try-apply = Dat doe je met --apply.
cli-clock-try-two-codes = Geef voor zo’n grote verschuiving twee opeenvolgende codes: --code EERSTE --code TWEEDE.
cli-clock-synchronised = Volgens het systeem is de klok gesynchroniseerd. Geef --url of --code op om het zeker te weten.
cli-clock-unknown = Het systeem zegt niet of zijn klok goed loopt. Geef --url of --code om het uit te zoeken.

## Pictures, order and several accounts at once

picture-choose = Afbeelding kiezen
picture-marks = Ingebouwde logo’s
picture-file = Uit een bestand
picture-no-mark = Geen logo heet zo. Je kunt een afbeelding uit een bestand gebruiken.
picture-hint = Een PNG-, JPEG-, WebP-, GIF- of BMP-bestand. In de kluis wordt een kleine kopie bewaard.
picture-example = ~/Pictures/logo.png
picture-remove = Afbeelding verwijderen
picture-unreadable = Dat is geen afbeelding van maximaal 4096 pixels per zijde. Kies een ander bestand.
picture-saved = Afbeelding opgeslagen.
picture-removed = Afbeelding verwijderd.
select = Selecteren
selected = { $count } gekozen
select-all = Alles selecteren
select-end = Selectie opheffen
move-up = Omhoog
move-down = Omlaag
tags-change = Labels wijzigen
tags-question = { $count ->
        [one] Labels van 1 account
       *[other] Labels van { $count } accounts
    }
tags-new = Nieuw label
tags-hint = Een label dat je kiest, komt op al deze accounts; een label dat je uitzet, gaat er overal af.
tags-saved = Labels opgeslagen.

## Keys and the desktop

shortcuts = Sneltoetsen
shortcuts-letters = Letters
shortcuts-choose = Account kiezen
shortcuts-menu = Accountmenu
shortcuts-show-password = Getypt wachtwoord tonen
shortcuts-select = Selecteer dit of alles
shortcuts-move = Omhoog of omlaag zetten
shortcuts-next-control = Volgend element
shortcuts-close = Venster sluiten
order-name = Op naam
order = Volgorde van accounts
order-present = gekozen
order-use = Op gebruik
order-hand = Handmatig
order-hand-hint = Sleep een rij om die te verplaatsen, of druk op Alt met een pijltoets.
settings-text-size = Tekstgrootte
percent = { $number }%
settings-language = Taal
language-machine-made = De vertalingen zijn automatisch gemaakt.
settings-desktop = Desktop
settings-desktop-search = Accounts tonen bij zoeken op de desktop
settings-desktop-search-detail = Typ daar de naam van een site, en Enter kopieert de code. De zoekfunctie ziet alleen namen, en niets tijdens vergrendeling.
settings-autostart = Bij inloggen starten in systeemvak
settings-autostart-hidden = Bij inloggen starten, zonder venster
settings-open-links = otpauth- en Tiqr-links openen
settings-help = Hulp
manual = Handleiding openen (Engels)

## The guide for moving in

guide-google = Toon de QR-codes om over te zetten
guide-google-how = Kies in het menu van de app voor het overzetten van accounts (of codes), dan voor exporteren, en vink de gewenste accounts aan. Bij veel accounts verschijnen er meerdere QR-codes na elkaar, en je hebt ze allemaal nodig.
guide-microsoft = Microsoft Authenticator kan niet exporteren
guide-microsoft-how = Stel op elke site tweestapsverificatie opnieuw in en scan de nieuwe QR-code. Houd de oude app tot je klaar bent, en voor aanmeldingen die je daarin goedkeurt.
guide-authy = Authy kan niet exporteren
guide-authy-how = Zet op elke site tweestapsverificatie uit en weer aan, en scan de nieuwe QR-code. Houd Authy en je Authy-account tot je klaar bent.
guide-aegis = Exporteer de kluis
guide-aegis-how = Ga naar Instellingen › Importeren & Exporteren › Exporteren. Kies ‘Aegis (.JSON)’ en laat ‘Kluis versleutelen’ aangevinkt.
guide-2fas = Exporteer een back-upbestand
guide-2fas-how = Ga naar Instellingen › 2FAS Back-up › Exporteren en stel een wachtwoord in voor het bestand.
guide-ente = Exporteer je codes
guide-ente-how = Ga naar Instellingen › Gegevens › Codes exporteren. Kies het versleutelde formaat en stel een wachtwoord in voor het bestand.
guide-bitwarden = Exporteer als JSON
guide-bitwarden-how = Ga in de telefoonapp van de wachtwoordbeheerder naar Instellingen › Kluis › Kluis exporteren en kies ‘.json (Beveiligd met een wachtwoord)’. Ga in Bitwarden Authenticator naar Instellingen › Exporteren en kies ‘.json’ (niet versleuteld).
guide-keepassxc = Zoek je databasebestand op
guide-keepassxc-how = Countersign opent het .kdbx-bestand zelf, met het wachtwoord en een eventueel sleutelbestand. Alleen als er een hardwaresleutel nodig is, ga je naar Database › Exporteren › XML-bestand. Daarin zijn al je wachtwoorden leesbaar, dus verwijder het daarna.
guide-1password = Exporteer vanuit de desktopapp
guide-1password-how = Exporteren staat op een Mac in de menubalk, en op Windows en Linux in het menu van de app. Kies je account en het formaat 1PUX. In het bestand zijn al je wachtwoorden leesbaar, dus verwijder het daarna.
guide-apple = Exporteer je wachtwoorden op een Mac
guide-apple-how = Open de app Wachtwoorden en exporteer via de menubalk alle wachtwoorden naar een bestand. In dit CSV-bestand zijn al je wachtwoorden leesbaar, dus verwijder het daarna.
guide-proton = Exporteer vanuit Authenticator of Pass
guide-proton-how = Ga in Proton Authenticator naar Instellingen › Exporteren en stel een wachtwoord in. Exporteer in Proton Pass via de instellingen als JSON of ZIP, zonder PGP. In het bestand van Pass zijn al je wachtwoorden leesbaar, dus verwijder het daarna.
guide-lastpass = Exporteer je accounts naar een bestand
guide-lastpass-how = Kies in de instellingen van LastPass Authenticator voor het overzetten van accounts, en dan voor exporteren naar een bestand, niet naar een QR-code. Het bestand is niet versleuteld, dus verwijder het daarna.
guide-duo = Duo Mobile kan niet exporteren
guide-duo-how = Stel op elke site tweestapsverificatie opnieuw in en scan de nieuwe QR-code. Houd Duo Mobile tot je klaar bent, en ook daarna als je werk of school de app vereist.
guide-freeotp = Sla een back-up op
guide-freeotp-how = Tik op Android op het pictogram ‘Back-up’ in de bovenste balk en sla het bestand op. Het gaat open met het back-upwachtwoord dat je bij het instellen van FreeOTP hebt gekozen.
guide-andotp = Maak een versleutelde back-up
guide-andotp-how = Open het menu en kies ‘Reservekopie’. Zet het type op ‘Versleuteld’, niet OpenPGP, en tik op ‘Back-up maken’.
guide-stratum = Maak een back-up in een versleuteld bestand
guide-stratum-how = Ga naar Hoofdmenu › Back-up maken › Back-up naar versleuteld bestand en stel een wachtwoord in.
guide-raivo = Exporteer een ZIP-archief
guide-raivo-how = Ga naar Settings › Export OTPs to ZIP archive. Uitpakken is niet nodig. Het archief gaat open met je hoofdwachtwoord van Raivo, niet met de toegangscode.
guide-gnome = Maak een back-up in het Aegis-formaat
guide-gnome-how = Ga naar Voorkeuren › Back-up/herstellen. Kies Aegis onder ‘Een back-up maken’ en stel een wachtwoord in voor het bestand.
guide-steam = De Steam-app kan niet exporteren
guide-steam-how = Steam toont ook geen sleutel voor andere authenticators, dus houd de app. Heb je al een maFile, bijvoorbeeld van Steam Desktop Authenticator, dan leest Countersign dat. Is het versleuteld, dan moet de bijbehorende manifest.json in dezelfde map staan.
guide-yubico = Yubico Authenticator kan niet exporteren
guide-yubico-how = De sleutels zitten in de YubiKey en zijn niet uit te lezen. Stel op elke site tweestapsverificatie opnieuw in en scan de nieuwe QR-code. Laat de accounts op de YubiKey staan tot je klaar bent.
guide-which = Welke app?
guide-other = Iets anders
guide-from = Van { $app }
guide-start = Kies je oude app in de lijst
guide-start-how = Je ziet dan hoe je de accounts eruit haalt. Heb je al een bestand, ga dan meteen verder.
guide-other-step = Zoek een export of back-up
guide-other-how = De meeste apps hebben die in hun instellingen, en Countersign herkent het bestand zelf. QR-codes en otpauth-links werken ook. Is er geen, stel dan op elke site tweefactorlogin opnieuw in.
guide-show = Scan de QR-codes hier
guide-show-how = In willekeurige volgorde. Een foto van het telefoonscherm werkt ook.
guide-camera = Camera gebruiken
guide-pictures = Afbeeldingen openen
guide-bring = Open het bestand hier
guide-bring-how = Haal het van een telefoon met een kabel, of op een andere manier die je vertrouwt. Je ziet de accounts voordat er een wordt opgeslagen.
guide-open = Bestand openen
guide-anew = Scan de nieuwe QR-code van elke site
guide-anew-how = Open de beveiligingsinstellingen van de site op deze computer en laat de QR-code op het scherm staan.
guide-confirm = Geef de site een code van hier
guide-confirm-how = Daarmee is het instellen klaar. Toont de site nieuwe herstelcodes, bewaar ze dan in de notitie van het account.
guide-compare = Vergelijk een code met die van de oude app
guide-compare-how = Houd de oude app tot je één keer bent ingelogd.
guide-progress = { $read } van { $total } QR-codes gelezen
guide-review = Deze bekijken
guide-again = Opnieuw beginnen

## The browser extension

settings-browser = Browser
browser-pitch = Een extensie voor Firefox en Chromium vult een code alleen in op de site waar die bij hoort, dus een phishingsite krijgt er geen. Ze waarschuwt ook voor een Tiqr-QR-code op een andere site.
browser-no-store = De extensie staat in geen enkele winkel, dus je laadt haar uit een map.
browser-set-up = Extensie instellen
browser-load-title = Extensie laden
browser-copy-folder = Pad kopiëren
browser-load-chromium = Chrome, Chromium en vergelijkbare browsers: open chrome://extensions, zet de ontwikkelaarsmodus aan en kies die map bij ‘Uitgepakte extensie laden’.
browser-load-firefox = Firefox: laad in about:debugging de manifest.json van de map als tijdelijke add-on. Die blijft tot Firefox sluit. De gewone Firefox bewaart hem pas als hij in Mozilla’s winkel staat; Firefox ESR kan het wel, zie de handleiding.
browser-then-pair = De extensie opent daarna een pagina om te koppelen.
browser-paired-title = Gekoppelde browsers
browser-none-paired = Nog geen. Laad de extensie zoals hieronder.
browser-paired-since = Sinds { $time }
browser-revoke = Intrekken
browser-revoked = { $browser } is niet meer gekoppeld.
browser-is-on = Extensie toestaan
browser-is-on-detail = Uitzetten ontkoppelt alle browsers en verwijdert de map van de extensie.
browser-pair-title = Koppelen met { $browser }?
browser-pair-hint = Koppel alleen als de extensie dezelfde code toont. Ze kan dan de code van een site ophalen zolang de kluis ontgrendeld is.
browser-pair = Koppelen
browser-paired = { $browser } is gekoppeld.
browser-no-vault = Countersign heeft geen kluis om te openen. Kijk in het venster.
browser-busy = Rond af of sluit wat in Countersign openstaat en probeer het opnieuw.
browser-several-keys = Op deze pagina lijkt meer dan één ding op een sleutel. Kopieer de juiste, en plak die in Countersign.
browser-waited-too-long = Het ontgrendelen duurde ruim twee minuten. Probeer het opnieuw.
browser-link-title = Een account aan deze site koppelen
browser-link-search = Welk account?
browser-link-question = Deze site de codes geven?
browser-link-elsewhere = { $title } hoort al bij { $sites }, met een andere eigenaar. Dit kan een phishingsite zijn. Koppel alleen als je weet dat het dezelfde dienst is.
browser-link-sibling = { $title } hoort al bij { $sites }. Dit is een andere host in hetzelfde domein.
browser-link = Koppelen
browser-link-anyway = Toch koppelen
browser-linked = { $title } hoort nu bij { $site }.
site-page = Pagina
site-owner = Het domein
site-in-capitals = In hoofdletters
site-international = Dit adres heeft letters buiten A tot Z, die op andere kunnen lijken. Het staat hier in gecodeerde vorm (Punycode).
site-imitates = Dit lijkt op { $site }, maar is het niet.
site-widen = Heel { $domain } toestaan
site-widen-detail = Laat dit uit als anderen pagina’s op dat domein kunnen plaatsen.
site-remove = { $site } verwijderen
sites-title = Sites van { $title }
sites-hint = De browserextensie vult de code hier in, en nergens anders.
sites-hint-tiqr = Een inlog-QR-code van deze pagina’s, of van de hosts van de dienst zelf, geeft geen waarschuwing.
sites-add = Site toevoegen
details-fills-on = Ingevuld in de browser op
form-bound-to = De browser vult hem in op { $site }.
form-fill-on = In de browser invullen op { $site }
unlock-to-fill = Ontgrendel om een code in te vullen op { $host }.
unlock-browser-waits = Ontgrendel om door te gaan met wat de browser vroeg.
tiqr-shown-on = Getoond op
tiqr-page-known = Van deze pagina is bekend dat ze bij { $service } hoort.
tiqr-page-unchecked = Countersign weet niet welke pagina deze QR-code toonde. Annuleer en gebruik ‘Deze pagina scannen’ in de extensie om dat te laten controleren.
tiqr-page-unknown-title = Deze pagina is niet bekend als { $service }
tiqr-page-unknown = Het kan een phishingsite zijn met de QR-code van de echte site. Inloggen laat dan de eigenaar in je account. De dienst zelf staat op { $host }.
tiqr-page-unencrypted = De pagina is niet versleuteld, dus iedereen op het netwerk kan haar vervalst hebben.
tiqr-do-not-log-in = Niet inloggen
tiqr-trust-page = Ik vertrouw deze pagina
tiqr-page-second-step = Wie { $host } beheert, kan als jou worden ingelogd.
tiqr-remember-page = Deze pagina onthouden voor { $service }
tiqr-log-in-anyway = Toch inloggen
cli-browser-on = Geregistreerd bij { $browsers }. De extensie staat in { $folder }
cli-browser-off = Er is geen browser ingesteld. Dat doet "countersign browser install".

## Doctor

doctor-title = Deze computer controleren
doctor-checking = Bezig met controleren…
doctor-works = Beschikbaar.
doctor-display = Beeldscherm
doctor-clipboard = Klembord
doctor-portals = Scannen en bestandsvensters
doctor-keyring = Sleutelbos
doctor-tray = Systeemvakpictogram
doctor-shortcut = Globale sneltoets
doctor-extension = Browserextensie
doctor-clock = Klok
doctor-backups = Back-ups
doctor-extension-off = Niet ingesteld. Open Voorkeuren, Browser of voer “countersign browser install” uit om codes in je browser in te vullen.
doctor-extension-unpaired = Er is nog geen browser gekoppeld. Laad de extensie en klik op de knop ervan.
doctor-extension-paired = Er is een browser gekoppeld.
doctor-extension-flatpak = De sandbox van de Flatpak belet browsers Countersign te bereiken. Installeer voor de extensie een ander pakket; dat opent dezelfde kluis.
doctor-flatpak = Flatpak
doctor-flatpak-lacks = De sandbox verbergt apparaten, systeemdiensten en andere programma’s. Daardoor ontbreken de camera, de rekenmachinebrug, systeemverificatie en zoeken via het bureaublad, en worden schermvergrendelaars zoals swaylock niet opgemerkt. De andere pakketten kunnen dat wel.
doctor-clock-synchronised = Het systeem houdt hem gelijk.
doctor-clock-unsynchronised = Hij is niet gesynchroniseerd, dus codes kunnen worden geweigerd. Zet automatische tijd aan in de systeeminstellingen.
doctor-clock-unknown = Het systeem zegt niet of hij gesynchroniseerd is. Voer “countersign clock check” uit als codes worden geweigerd.
doctor-no-backup-folder = Geen back-up. Kies een back-upmap op een andere schijf in de voorkeuren of met “countersign vault backup-to”.
desktop-no-tray = Dit bureaublad toont geen systeemvakpictogrammen. Installeer op GNOME de extensie AppIndicator. Voeg anders een systeemvak toe aan het paneel.
desktop-no-shortcut = Dit bureaublad biedt apps geen globale sneltoets. Koppel er in de toetsenbordinstellingen een aan “countersign quick”.

## Recovery codes

recovery-codes = Herstelcodes
recovery-codes-keep = Herstelcodes bewaren
recovery-codes-offer = Als { $title } de code aanneemt, krijg je misschien herstelcodes.
recovery-codes-offer-keep = Codes bewaren
recovery-codes-paste = Plak de codes hier, ook met tekst eromheen
recovery-codes-open-file = Bestand van de site openen
recovery-codes-from-note = Uit de notitie halen
recovery-codes-no-picker = Deze desktop heeft geen bestandsvenster. Open het bestand in een editor en plak de tekst hier.
recovery-codes-found = { $count ->
        [one] { $count } code gevonden. Vergelijk hem met die van de site.
       *[other] { $count } codes gevonden. Vergelijk ze met die van de site.
    }
recovery-codes-unsure = { $count ->
        [one] Is dit één code? Vink hem aan om hem te bewaren. Zijn het er meer, zet ze dan hierboven elk op een regel.
       *[other] Zijn dit codes? Vink aan wat je wilt bewaren. Staan er meer bij elkaar, zet ze dan hierboven elk op een regel.
    }
recovery-codes-replace = Deze vervangen de oude codes
recovery-codes-replace-detail = Nieuwe codes maken de oude meestal ongeldig. De oude blijven als eerdere versie.
recovery-codes-save = { $count ->
        [one] { $count } code bewaren
       *[other] { $count } codes bewaren
    }
recovery-codes-saved = { $count ->
        [one] { $count } herstelcode bewaard.
       *[other] { $count } herstelcodes bewaard.
    }
recovery-codes-unsaved = De codes zijn niet bewaard. Druk nog eens op Esc om ze weg te gooien.
recovery-codes-count = { $left } over, { $used } gebruikt
recovery-codes-hint = Gebruik er een als de site de gewone code niet aanneemt. Elke code werkt één keer.
recovery-codes-take = Code gebruiken
recovery-codes-taken = Hij is gekopieerd en als gebruikt gemarkeerd. Plak hem waar de site om een herstelcode vraagt.
recovery-codes-show = Alle tonen
recovery-codes-hide = Verbergen
recovery-codes-add = Nieuwe codes
recovery-code-used = gebruikt
recovery-codes-few-left = { $count ->
        [one] Nog maar { $count } herstelcode. Haal nieuwe bij de beveiligingsinstellingen van de site.
       *[other] Nog maar { $count } herstelcodes. Haal nieuwe bij de beveiligingsinstellingen van de site.
    }
recovery-codes-none-left = Alle herstelcodes zijn gebruikt. Haal nieuwe bij de beveiligingsinstellingen van de site.
recovery-codes-none = Dit account heeft geen herstelcodes. Voeg die van de site toe.
recovery-codes-too-many = Een account bewaart hoogstens { $limit } herstelcodes. Geef alleen die van één site.
recovery-codes-text-too-long = Deze tekst is met meer dan 200 kB te lang voor herstelcodes. Kopieer alleen het deel met de codes.
recovery-codes-not-found = Geen herstelcodes gevonden. Zet elke code op een eigen regel. Een reeks woorden hoort in de notitie.
recovery-codes-not-text = Dit bestand is geen platte tekst in UTF-8. Is het een pdf of document, open het dan en kopieer de codes.
cli-recovery-code-unsure = Op regel { $line } staat misschien een code; die is niet toegevoegd. Is het er een, gebruik dan --force.
cli-recovery-code-question = Is ‘{ $text }’ één herstelcode?
cli-recovery-codes-question = { $count ->
        [one] { $count } code bewaren?
       *[other] { $count } codes bewaren?
    }
cli-recovery-codes-none-sure = Er is niets toegevoegd, want niets was zeker een herstelcode.

## Tidying: tags, dates and duplicates

tag-menu = Opties voor het label { $tag }
tag-rename = Label hernoemen
tag-rename-hint = Het verandert bij alle accounts. De naam van een ander label voegt ze samen.
tag-name = Naam van het label
tag-remove = Label verwijderen
tag-renamed = { $count ->
        [one] Label bij { $count } account hernoemd.
       *[other] Label bij { $count } accounts hernoemd.
    }
tag-removed = { $count ->
        [one] Label van { $count } account verwijderd.
       *[other] Label van { $count } accounts verwijderd.
    }
tag-empty = Een label heeft een naam nodig.
tag-unknown = Geen account heeft dat label. Controleer de spelling.
cli-no-tags = Geen account heeft een label.
date-added = Toegevoegd op { $date }
date-used = Hier laatst gebruikt op { $date }
date-deleted = Verwijderd op { $date }
filter-duplicates = Dubbele
duplicate-name-mark = { $number } van { $total } met deze naam
duplicate-key-mark = dubbele sleutel
duplicates-compare = Dubbele vergelijken
duplicates-title = Welke wil je houden?
duplicates-same-key = Ze hebben dezelfde sleutel, dus één is genoeg. Die neemt labels en sites van de andere over, die naar de prullenbak gaan. Heeft die zelf al een notitie of herstelcodes, dan staan die van de andere bij Eerdere versies.
duplicates-other-keys = De sleutels verschillen, en een site neemt meestal alleen de nieuwste aan. Log eerst in met een code. De andere gaan naar de prullenbak.
duplicates-keep = Alleen deze
duplicates-keep-all = Alle houden
duplicates-trashed = { $count ->
        [one] { $count } dubbele naar de prullenbak.
       *[other] { $count } dubbele naar de prullenbak.
    }

## The phone

phone = Telefoon
phone-intro = Zie welke accounts op je telefoon ontbreken en zet nieuwe in beide richtingen over. Er wordt nergens iets verwijderd.
phone-with-folder = Aegis, Ente, Stratum of 2FAS
phone-with-folder-hint = Laat de app back-ups maken in een map die Syncthing of een clouddienst naar deze computer brengt. In 2FAS exporteer je er met de hand naartoe.
phone-without-folder = Elke andere app
phone-without-folder-hint = Vergelijk één keer met de export. Kies in Google Authenticator ‘Accounts overzetten’ en toon de QR-codes aan de camera of open er afbeeldingen van.
phone-open-export = Export openen
phone-follow = Back-ups volgen
phone-follow-hint = Kies de map waar de back-ups van de telefoon aankomen. Countersign leest die alleen en bewaart het wachtwoord in je kluis.
phone-folder-example = ~/Sync/Aegis
phone-password = Wachtwoord van de back-ups
phone-password-example = Als ze er een hebben
phone-follow-start = Volgen
phone-enter-password = Invoeren
phone-change = Wijzigen
phone-stop = Niet meer volgen
phone-forget = Vergeten
phone-following = Volgt { $path }.
phone-not-followed = Er wordt geen telefoonmap gevolgd.
phone-compared-once = Latere wijzigingen op de telefoon zie je pas als je opnieuw vergelijkt.
phone-backup-age = { $count ->
        [0] De nieuwste back-up van de telefoon is van { $time }, nog geen dag geleden.
        [one] De nieuwste back-up van de telefoon is van { $time }, een dag geleden.
       *[other] De nieuwste back-up van de telefoon is van { $time }, { $count } dagen geleden.
    }
phone-on-both = { $count ->
        [one] { $count } account staat op beide.
       *[other] { $count } accounts staan op beide.
    }
phone-in-step = Je telefoon is bij.
phone-only-there = Alleen op de telefoon
phone-only-here = Alleen hier
phone-differing = Zelfde account, andere codes
phone-differing-hint = De sleutel of de instellingen verschillen, dus de site neemt vast maar van één kant codes aan. Probeer ze en neem het werkende over.
phone-deleted-here = Hier verwijderd
phone-deleted-hint = De telefoon heeft deze nog; ze worden niet opnieuw aangeboden. Wil je er een terug, zet het dan terug uit de prullenbak of importeer de back-up.
phone-here = Hier
phone-send = Naar de telefoon
phone-send-one = Sturen
phone-send-hint = Scan de QR-codes na elkaar in de app op de telefoon, of bewaar één bestand en importeer het daar.
phone-only-by-file = Een QR-code krijgt dit niet in de app. Gebruik een bestand.
phone-counter-warning = Een account met een teller op twee apparaten herhaalt codes, die de site weigert. Gebruik het maar op één.
phone-has-it = Op de telefoon
phone-lacks-it = Niet op de telefoon. Sturen
phone-has-all = De telefoon heeft al deze accounts, dus er is niets te exporteren.
phone-offer = Nieuw op je telefoon: { $names }.
phone-put-on = Ook op de telefoon
phone-put-on-offer = Wil je { $title } ook op je telefoon?
phone-folder-away = De map { $path } is niet bereikbaar. Controleer de naam of sluit de schijf aan.
phone-no-backup = In { $path } staat nog geen back-up van Aegis, 2FAS, Ente of Stratum. Maak er een in de app en wacht op de synchronisatie.
phone-needs-password = De telefoonback-up { $name } is versleuteld en het wachtwoord is nodig.
phone-wrong-password = Het wachtwoord opent de telefoonback-up { $name } niet. Misschien is het in de app gewijzigd, of is het bestand onvolledig.
phone-unreadable = De telefoonback-up { $name } is niet te lezen, dus er is niets gewijzigd. Wordt hij nog gesynchroniseerd, dan wordt hij daarna gelezen. { $cause }
phone-unknown = Over je telefoon is nog niets bekend. Gebruik ‘countersign phone follow MAP’ of ‘countersign phone compare BESTAND’.
phone-not-encrypted = De back-up { $name } heeft geen wachtwoord, terwijl je er een opgaf, en is niet gebruikt. Is hij van je telefoon, volg de map dan opnieuw zonder wachtwoord.
phone-compared-on = Op { $date } vergeleken met een export.
phone-counters-raised = { $count ->
        [one] { $count } teller is verhoogd tot die van de telefoon.
       *[other] { $count } tellers zijn verhoogd tot die van de telefoon.
    }
phone-folder-is-read-only = Die map bevat de back-ups van je telefoon, waar dit bestand voor een back-up kan doorgaan of er een kan vervangen. Kies een andere map.
cli-try-phone-password = Geef het op met ‘countersign phone follow MAP --import-password-file BESTAND’.
cli-phone-is-followed = Er wordt al een map gevolgd. Gebruik ‘countersign phone status’, of stop met ‘countersign phone follow --none’.
cli-phone-deleted = { $count ->
        [one] { $count } hier verwijderd account blijft alleen op de telefoon.
       *[other] { $count } hier verwijderde accounts blijven alleen op de telefoon.
    }
cli-export-counts-here = Een account met een teller op twee apparaten herhaalt codes. Voeg --with-counters toe om het toch te sturen.

## Security keys

key-generic-name = Beveiligingssleutel
key-mark-touch = { $key }, met aanraking
key-get-code = Ophalen
key-touch = Raak je beveiligingssleutel aan als die knippert.
key-by-touch = met aanraking
key-touch-or-leave = Raak de sleutel aan als die knippert. Trek hem eruit om te stoppen.
key-spare-differs = De reservesleutel heeft een account met deze naam dat andere codes geeft. Verwijder dat eerst.
key-spare-no-counters = Een sleutel geeft zijn teller niet prijs, dus een reserve zou gebruikte codes herhalen.
key-no-service = Beveiligingssleutels hebben de smartcarddienst nodig, en die draait niet. Installeer op Linux het pakket pcscd.
key-denied = De smartcarddienst laat deze sessie niet toe. Gebruik de sleutel op de computer zelf.
key-none = Er is geen beveiligingssleutel voor codes gevonden. Sluit een YubiKey of Nitrokey aan.
key-in-use = Een ander programma houdt de sleutel bezet. Is het GnuPG, voer dan ‘gpgconf --kill scdaemon’ uit.
key-pulled-out = De beveiligingssleutel is verwijderd. Sluit hem aan en probeer het opnieuw.
key-needs-password = De beveiligingssleutel heeft eerst zijn wachtwoord of pincode nodig.
key-wrong-password = De beveiligingssleutel accepteert dat wachtwoord niet. Hij wil zijn eigen wachtwoord, niet dat van de kluis.
key-wrong-pin = { $count ->
        [one] Verkeerde pincode. De sleutel staat nog { $count } poging toe.
       *[other] Verkeerde pincode. De sleutel staat nog { $count } pogingen toe.
    }
key-not-touched = De beveiligingssleutel is niet op tijd aangeraakt. Probeer het opnieuw en raak hem aan als hij knippert.
key-cancelled = Het wachten op de beveiligingssleutel is geannuleerd.
key-code-expired = De code was al verlopen toen de sleutel werd aangeraakt. Vraag een nieuwe op.
key-full = De beveiligingssleutel is vol. Verwijder er eerst een account van.
key-list-too-long = Deze Nitrokey heeft meer namen dan hij aan een kaartlezer kan doorgeven. Kort er een paar in of verwijder ze met de app van Nitrokey.
key-name-taken = De sleutel heeft al een account met deze naam, en dat is ongewijzigd. Verwijder dat, of hernoem dit account.
key-account-gone = Dat account staat niet meer op de beveiligingssleutel.
key-account-unchangeable = Dit account staat op een beveiligingssleutel en kan hier niet worden gewijzigd. Het menu toont wat wel kan.
key-other-code = De sleutel gaf een verkeerde code voor dit account, dus het is er weer af gehaald. Blijf het vanuit de kluis gebruiken.
key-unconfirmed = Het is geschreven maar niet gecontroleerd. Vergelijk de codes met die van de kluis voordat je erop vertrouwt. { $cause }
key-cannot-hold = De sleutel kan dit account niet bevatten. { $reason }
key-no-such-kind = Hij kent geen accounts van de soort ‘{ $kind }’.
key-no-such-digits = Zijn codes hebben 6 tot 8 cijfers.
key-no-sha512 = Een Nitrokey kent geen SHA512.
key-no-time-offset = Hij heeft geen plaats voor een tijdverschuiving.
key-no-such-counter = De teller is te hoog.
key-other-period = De naam daar staat voor een andere periode.
key-name-length = Het heeft een naam nodig die met de uitgever hoogstens { $limit } bytes lang is.
key-bad-reply = Het antwoord van de beveiligingssleutel is onleesbaar. Sluit hem opnieuw aan.
key-failed = De beveiligingssleutel meldt fout { $status }. Sluit hem opnieuw aan.
key-is-locked = { $key } heeft zijn wachtwoord nodig om accounts te tonen.
key-has-pin = { $key } heeft misschien meer accounts achter de pincode.
key-password-hint = Typ het wachtwoord dat de accounts van deze sleutel beschermt.
key-pin-hint = { $count ->
        [one] Typ de pincode van deze sleutel. Er is nog { $count } poging.
       *[other] Typ de pincode van deze sleutel. Er zijn nog { $count } pogingen.
    }
key-remember = Onthouden in de kluis
key-password-forget = Wachtwoord of pincode vergeten
key-password-forgotten = De kluis bewaart het wachtwoord van de sleutel niet meer.
key-put = Op beveiligingssleutel zetten
key-put-hint = { $key } geeft nooit een geheim terug, dus de kluis houdt zijn kopie.
key-with-touch = Voor elke code om een aanraking vragen
key-write = { $count ->
        [one] { $count } schrijven
       *[other] { $count } schrijven
    }
key-writing = Bezig met schrijven. Raak de sleutel aan als die knippert. Trek hem eruit om te stoppen.
key-put-checked = Geschreven en gecontroleerd.
key-put-done = { $count ->
        [one] { $count } account staat op { $key } en gaf de juiste code. De kluis houdt zijn kopie.
       *[other] { $count } accounts staan op { $key } en gaven de juiste codes. De kluis houdt zijn kopieën.
    }
key-plug-in = Sluit de beveiligingssleutel aan.
key-plug-in-other = Sluit de andere sleutel aan. Je kunt deze eerst verwijderen.
key-spare = Reservesleutel maken
key-spare-hint = { $first } heeft deze accounts, en { $key } mist ze.
key-spare-whole = { $key } heeft een account voor elke naam die { $first } toont.
key-not-in-vault = De kluis heeft het niet. Stel het opnieuw in op de site en bewaar het dit keer in de kluis.
key-remove = Van de sleutel verwijderen
key-remove-question = { $title } van { $key } wissen?
key-removed = { $title } staat niet meer op de sleutel.
key-copy-sure = De kluis heeft dit account ook en geeft dezelfde codes.
key-copy-by-name = De kluis heeft een account met deze naam, maar misschien met een ander geheim. Vergelijk eerst een code van beide.
key-copy-missing = Dit is misschien de enige kopie, want de kluis heeft het niet. Zonder andere toegang kom je de site niet meer in.
gate-for-key-writing = Dit kopieert geheimen naar een beveiligingssleutel.
gate-for-key-erasing = Dit wist een account voorgoed van de sleutel.
doctor-security-keys = Beveiligingssleutels
doctor-no-security-key = De smartcarddienst draait, en er is geen sleutel aangesloten.
cli-key-password-needed = De beveiligingssleutel heeft zijn wachtwoord nodig. Geef het op met --key-password-file.
cli-key-has-pin = De sleutel heeft misschien meer accounts achter de pincode. Geef die op met --key-password-file.
cli-key-no-match = Geen account op de sleutel past. ‘countersign security-key list’ toont ze allemaal.
cli-key-several = Er zijn meerdere sleutels aangesloten. Kies er een met --reader en een deel van de naam van de lezer:
cli-prompt-security-key-password = Wachtwoord van { $key }:
