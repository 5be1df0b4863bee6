# Machine-made translation of the English catalogue. No native speaker has reviewed it.

app-name = Countersign
app-no-home = Es gibt keinen persönlichen Ordner für Sicherungen und Einstellungen. Setze die Variable HOME.

## Files

file-read-failed = { $path } lässt sich nicht lesen: { $cause }
file-write-failed = { $path } lässt sich nicht schreiben: { $cause }
file-too-large = { $path } ist größer als die erlaubten { $limit } MiB. Prüfe, ob es die richtige Datei ist.
file-outside-flatpak = Das Flatpak kann { $path } nicht erreichen. Wähle es im Dateidialog des Fensters, oder erlaube seinen Ordner mit „flatpak override --user --filesystem=ORDNER app.countersign.Countersign“.
cause-not-found = Nicht vorhanden. Prüfe den Namen.
cause-exists = Die Datei gibt es schon, und sie wird nicht überschrieben. Wähle einen anderen Namen.
cause-cut-off = der Datenträger scheint nicht angeschlossen zu sein. Schließe ihn an und versuche es erneut.
cause-permission = Zugriff verweigert. Prüfe, wem die Datei und ihr Ordner gehören.
cause-folder = Das ist ein Ordner. Wähle eine Datei.
cause-disk-full = Der Datenträger ist voll. Gib Speicherplatz frei und versuche es erneut.
cause-read-only = Der Datenträger ist schreibgeschützt. Hebe den Schreibschutz auf und versuche es erneut.
cause-read-back = Der Datenträger hat andere Daten geliefert, als geschrieben wurden
cause-other = { $detail }. Prüfe Pfad und Datenträger und versuche es erneut.

## Codes and accounts

otp-unsupported-algorithm = Dieser Algorithmus wird nicht unterstützt. Verwende SHA1, SHA256 oder SHA512.
otp-digits-out-of-range = Ungültige Stellenzahl. Ein Code hat 1 bis 10 Stellen.
otp-period-out-of-range = Ungültiges Intervall. Erlaubt sind ganze Sekunden ab 1.
otp-counter-out-of-range = Ungültiger Zähler. Erlaubt sind ganze Zahlen ab 0.
kind-totp = Zeitbasiert
kind-hotp = Zählerbasiert
kind-steam = Steam
kind-motp = mOTP
kind-yandex = Yandex
kind-ocra = OCRA
kind-tiqr = Tiqr
kind-keyfile = Keyfile
kind-tinyauth = Tinyauth
kind-authen = Authen
kind-titan = Titan
kind-unknown = Braucht neueres Countersign
account-unnamed = Namenlos
account-label-too-long = Ein Name oder Tag ist länger als { $limit } Zeichen. Kürze die Eingabe.
account-note-too-long = Die Notiz ist länger als { $limit } Zeichen. Kürze sie.
account-bad-site = Eine Website ist ein Host wie example.com, eine Webadresse oder *.example.com für eine ganze Domain mit einem Inhaber.
account-pin-needed = Dieses Konto braucht seine PIN, um einen Code zu erzeugen.
account-yandex-key-length = Ein Yandex-Schlüssel hat 26 oder 42 Zeichen. Kopiere ihn vollständig.
account-yandex-checksum = Dieser Yandex-Schlüssel enthält einen Tippfehler: Seine Prüfsumme stimmt nicht. Vergleiche ihn Zeichen für Zeichen oder scanne den QR-Code.
account-yandex-pin-length = Zu diesem Yandex-Schlüssel gehört eine PIN mit { $length } Ziffern. Gib die PIN ein, die du bei Yandex gewählt hast.
account-suite-needed = Ein OCRA-Konto braucht seine Suite, etwa OCRA-1:HOTP-SHA1-6:QN08.
account-no-such-parameter = Bei Konten der Art { $kind } lässt sich { $parameter ->
        [algorithm] kein Algorithmus
        [digits] keine Stellenzahl
        [period] kein Intervall
        [suite] keine Suite
        [challenge] keine Challenge
        [pin] keine PIN
       *[counter] kein Zähler
    } festlegen. Lass die Angabe weg oder wähle eine andere Art.
account-counter-exhausted = Der Zähler dieses Kontos hat seinen Höchstwert erreicht. Richte das Konto auf der Website neu ein.
account-unknown-kind = Dieses Konto stammt aus einer neueren Version von Countersign. Aktualisiere die App, um es zu nutzen.
account-tiqr-has-no-code = Ein Tiqr-Konto meldet sich mit dem QR-Code einer Website an. Scanne diesen QR-Code oder übergib ihn an „countersign tiqr login“.
account-keyfile-has-no-code = Ein Keyfile erzeugt keinen Code. „countersign keyfile packet“ gibt seine Zugangsdaten aus.
account-service-has-no-code = Das ist ein { $kind }-Konto, das keinen Code erzeugt. „countersign --help“ zeigt die Befehle dafür.
no-link-for-kind = Für diese Kontoart gibt es keinen Link oder QR-Code, den eine andere App lesen könnte.
link-lacks-offset = Ein Link kann den Zeitversatz dieses Kontos nicht enthalten, deshalb weichen die Codes der anderen App ab.

## The vault

vault-none = Unter { $path } gibt es keinen Tresor. Erstelle einen mit „countersign init“ oder öffne die App.
vault-vanished = Der Tresor unter { $path } fehlt. Falls er auf einem anderen Datenträger liegt, schließe diesen an.
vault-exists = { $path } existiert schon und wird nie überschrieben. Wähle mit --vault einen anderen Ort.
vault-dangling-link = { $path } liegt hinter einem defekten Link. Dein Tresor ist also vielleicht auf einem getrennten Datenträger. Schließe ihn an, oder entferne den Link, um einen neuen Tresor anzulegen.
vault-foreign = { $path } ist kein Countersign-Tresor, oder der Anfang der Datei ist beschädigt. Sie wurde nicht verändert.
vault-damaged = Der Tresor unter { $path } ist beschädigt. Er wurde nicht verändert.
vault-newer = { $path } stammt aus einer neueren Version von Countersign (Format { $format }). Aktualisiere die App, um die Datei zu öffnen.
vault-too-costly = Dieser Tresor verlangt mehr Arbeitsspeicher oder Zeit als jeder echte und wurde deshalb nicht geöffnet. Verwende eine Sicherung.
vault-full = Der Tresor wäre größer als 512 MiB, deshalb wurde nichts geändert. Leere den Papierkorb oder verwende einen zweiten Tresor.
vault-wrong-password = Falsches Passwort. Versuche es erneut oder verwende deinen Wiederherstellungsschlüssel.
vault-empty-password = Das Passwort ist leer. Wähle eines.
vault-untypable-password = Das Passwort enthält einen Tabulator, einen Zeilenumbruch oder ein anderes Zeichen, das sich nicht eintippen lässt. Wähle eines ohne.
vault-earlier-password = Das ist ein früheres Passwort oder ein früherer Wiederherstellungsschlüssel. Eine alte Datei hat den Tresor ersetzt; repariere ihn mit dem aktuellen Passwort.
vault-no-recovery-key = Dieser Tresor hat keinen Wiederherstellungsschlüssel, weil er aus einem Export stammt. Nimm das Passwort des Exports.
vault-wrong-recovery-key = Das ist nicht der Wiederherstellungsschlüssel dieses Tresors. Achte auf Tippfehler. Zu jedem neuen Passwort gehört auch ein neuer Schlüssel.
vault-malformed-recovery-key = Ein Wiederherstellungsschlüssel hat acht Gruppen aus je vier Buchstaben und Ziffern. Prüfe, ob etwas fehlt.
vault-stale-device-key = Der Schlüssel im Schlüsselbund öffnet den Tresor nicht mehr. Verwende das Passwort.
vault-rekeyed = Das Passwort des Tresors wurde anderswo geändert, oder ein anderer Tresor hat ihn ersetzt. Entsperre ihn erneut.
vault-password-changed-elsewhere = Das Passwort wurde auf einem anderen Computer geändert. Gib das neue ein. Die Änderungen dieses Computers sind sicher.
vault-displaced = Deine Eingabe öffnet deinen Tresor, aber ein anderer hat seine Datei ersetzt. Gib dessen Passwort ein, um beide zusammenzuführen.
vault-online-only = { $path } ist nur online. Wähle in deiner Sync-App, die Datei auf diesem Computer zu behalten.
vault-not-there-yet = Unter { $path } liegt kein Tresor. Prüfe den Pfad oder warte, bis deine Sync-App die Datei bringt.
vault-occupied = Unter { $path } liegt schon eine andere Datei, deshalb wurde der Tresor nicht verschoben.
vault-already-there = Der Tresor liegt schon unter { $path }.
vault-busy = Ein anderes Programm speichert den Tresor seit 30 Sekunden. Warte, bis es fertig ist, oder beende es, und versuche es dann erneut.
vault-account-gone = Dieses Konto wurde gerade endgültig gelöscht. Mit einer Sicherung kannst du es zurückholen.
vault-no-backups = Dieser Computer hat keine Sicherungen dieses Tresors. Stelle ihn aus deinem Sicherungsordner wieder her.
vault-no-backups-there = { $path } enthält keine Sicherungen. Schließe den Datenträger an oder wähle einen anderen Ordner.
vault-is-backup = { $path } dient zum Wiederherstellen und lässt sich nicht als Tresor öffnen.
vault-not-a-folder = Unter { $path } gibt es keinen Ordner. Schließe den Datenträger an oder lege den Ordner dort zuerst an.
vault-folder-away = Der Sicherungsordner { $path } ist nicht verbunden, oder seine Sicherungen fehlen. Schließe den Datenträger an oder wähle den Ordner neu.
vault-other-key = Diese Sicherung gehört zu einem anderen Tresor und braucht ihr eigenes Passwort.
vault-set-aside = Die beschädigte Datei bleibt als { $path } erhalten.
vault-also-at = Eine Datei dieses Tresors liegt auch unter { $path }. Wenn das die synchronisierte ist, öffne lieber diese.
no-recovery-key = Dieser Tresor hat keinen Wiederherstellungsschlüssel.
make-recovery-key = Anlegen
backup-folder = Sicherungsordner
backup-folder-hint = Wähle einen Ordner auf einem anderen Datenträger, etwa einem USB-Stick oder NAS. Nach jeder Änderung, oder sobald er wieder verbunden ist, wird dort verschlüsselt gesichert.
backup-folder-example = /media/stick
back-up-now = Jetzt sichern
backup-made = Die Sicherung wurde gespeichert und geprüft.
backup-same-disk = Nicht gesichert: { $path } liegt auf demselben Datenträger wie der Tresor und hilft nur, wenn etwas den Ordner anderswohin synchronisiert.
backup-stop = Nicht mehr dorthin sichern
backup-stopped = In diesen Ordner wird nicht mehr gesichert. Vorhandene Sicherungen bleiben.
backup-last = Die letzte Sicherung in { $path } wurde am { $time } geprüft.
backup-waits = Spätere Änderungen sind noch nicht gesichert. Schließe den Datenträger an, oder wähle den Sicherungsordner neu, falls er geleert wurde.
backup-failed = Die nächste Sicherung schlug fehl: { $cause }
backup-no-folder = Nicht gesichert: Es ist kein Sicherungsordner gewählt.
backup-offer = Fällt dieser Datenträger aus, sind deine Konten weg. Sichere sie auf einem anderen.
backup-set-up = Einrichten
backup-put-off = In einem Monat fragen
backup-stale = Deine letzten Änderungen sind nicht gesichert.
backup-away = Der Ordner ist gerade nicht verbunden, oder seine Sicherungen fehlen.
backup-folder-none = Noch keiner. Wähle einen auf einem anderen Datenträger.
backup-folder-has-old-password = Bis der Sicherungsordner angeschlossen ist, öffnen das alte Passwort und der alte Wiederherstellungsschlüssel die Sicherungen dort.
backups-untidy = Alte Sicherungen ließen sich nicht entfernen oder mit dem neuen Passwort verschlüsseln. { $cause }
backup-go-on-offer = Weiter nach { $path } sichern?
backup-go-on = Dorthin sichern
backed-up = Gesichert
not-backed-up = Nicht gesichert
backup-nothing-yet = Noch nichts zu sichern
backup-folder-is-away = Sicherungsordner getrennt
loss-none = Fiele dieser Datenträger jetzt aus, ginge nichts verloren.
loss-all = Fiele dieser Datenträger jetzt aus, wären alle deine Konten verloren.
loss-all-but-synced = Fiele dieser Datenträger jetzt aus, bliebe nur, was auf deine anderen Computer synchronisiert ist.
loss-changes = Fiele dieser Datenträger jetzt aus, wäre jede Änderung seit { $time } verloren.
loss-names = Fiele dieser Datenträger jetzt aus, verlörest du { $names } und jede andere Änderung seit { $time }.
loss-unknown = Seit der letzten Sicherung hat sich nichts geändert. Schließe den Datenträger an, um zu prüfen, ob sie noch da ist.
restore-title = Aus einer Sicherung wiederherstellen
restore-hint = Wähle deinen Sicherungsordner auf einem USB-Stick, NAS oder Cloud-Laufwerk.
restore-password = Gib das Passwort ein, das der Tresor hatte, oder seinen Wiederherstellungsschlüssel.
restore-damaged = Die Sicherung vom { $time } ist beschädigt. Deine letzten Änderungen können fehlen und Zähler zurückliegen.
restore-other-vault = In dem Ordner liegt noch ein anderer Tresor, der nicht wiederhergestellt wurde: { $path }
history-title = Frühere Fassungen
history-hint = Frühere Schlüssel, PINs und Notizen bleiben hier, bis du sie löschst. Beim Wiederherstellen bleibt auch die jetzige Fassung.
not-spoken = nur auf dem Bildschirm zu sehen
history-empty = { $title } hat keine früheren Fassungen.
history-conflict = Aus einem Konflikt
history-differs = Anders: { $parts }
history-parameters = Parameter
history-offset = Zeitversatz
history-restored = Diese Fassung ist wiederhergestellt. Die bisherige bleibt als frühere Fassung erhalten.
history-erase = Alle löschen
history-erase-question = Die früheren Fassungen von { $title } endgültig löschen?
history-erase-hint = Sie werden auf all deinen Computern gelöscht. Ältere Sicherungen enthalten sie noch bis zu einem Jahr.
history-erased = { $count ->
        [one] 1 frühere Fassung gelöscht.
       *[other] { $count } frühere Fassungen gelöscht.
    }
merge-was-behind = In der Tresordatei fehlten Änderungen dieses Computers. Countersign hat sie wieder eingefügt.
merge-place-computer = auf deinem anderen Computer
merge-place-file = in der anderen Datei
merge-added = { $count ->
        [one] { $names } wurde { $place } hinzugefügt.
       *[other] { $names } wurden { $place } hinzugefügt.
    }
merge-changed = { $count ->
        [one] { $names } wurde { $place } geändert.
       *[other] { $names } wurden { $place } geändert.
    }
merge-deleted = { $count ->
        [one] { $names } wurde { $place } gelöscht.
       *[other] { $names } wurden { $place } gelöscht.
    }
names-and = { $names } und { $last }
names-and-more = { $names } und { $count } weitere
unmerged-other-vault = Ein anderer Tresor von dir kann Konten enthalten, die hier fehlen, oder höhere Zähler.
unmerged-other-password = Eine weitere Datei dieses Tresors hat ein anderes Passwort und kann Konten enthalten, die hier fehlen.
unmerged-old-password = Eine Datei mit deinem alten Passwort oder Wiederherstellungsschlüssel enthält Änderungen, die nicht übernommen wurden.
unmerged-old-password-names = Eine Datei mit deinem alten Passwort oder Wiederherstellungsschlüssel enthält Änderungen an { $names }, die nicht übernommen wurden.
merge-hint-old-password = Übernimm diese Änderungen nur, wenn sie von dir sind. Dein anderer Computer synchronisiert seine, sobald du ihn mit dem neuen Passwort entsperrst.
merge-conflict-files = { $count ->
        [one] Eine Konfliktdatei wurde zusammengeführt.
       *[other] { $count } Konfliktdateien wurden zusammengeführt.
    }
merge-conflicts = Ein Schlüssel oder eine Notiz von { $names } wurde auf beiden Seiten geändert; die andere Fassung liegt im Papierkorb.
merge-later-password = Für den Tresor gilt jetzt das neuere seiner beiden Passwörter und der zugehörige Wiederherstellungsschlüssel.
merge-unsaved = Das Ergebnis ist noch nicht gespeichert. { $cause }
merge-nothing-new = Diese Datei enthält nichts Neues.
merge = Zusammenführen
merge-title = Die andere Datei zusammenführen
merge-hint = Gib das Passwort ein, mit dem diese Datei gespeichert wurde.
merge-password = Passwort dieser Datei
merge-give-up = Beiseitelegen
merge-given-up = Du wirst nicht mehr gefragt. Die Datei bleibt als { $path } erhalten.
sync-title = Mit anderen Computern synchronisieren
sync-hint = Wähle auf jedem Computer den Ordner, den Syncthing, Nextcloud oder Dropbox synchronisiert. Der erste Computer legt seinen Tresor dorthin, die anderen treten ihm bei.
sync-use-folder = Dort ablegen
sync-not-set-up = Nicht eingerichtet
sync-folder-is = Der Tresor liegt in { $path }.
sync-last-changes = Letzte Änderung von { $name }: { $time }
sync-no-changes = Von einem anderen Computer kamen noch keine Änderungen.
sync-join-title = In diesem Ordner liegt ein Tresor
sync-join-hint = Tritt ihm mit dem Passwort deines anderen Computers bei. Es gilt dann auch hier.
sync-join-password = Passwort dieses Tresors
sync-join = Beitreten
sync-bring = Die Konten dieses Computers mitnehmen
sync-left-behind = Sie bleiben in { $path } zurück.
location-same-vault = Diese Datei gehört zu dem Tresor, den du schon nutzt. Entsperre ihn zuerst und wähle den Ordner unter Sicherung und Sync.
location-open-title = Vorhandenen Tresor öffnen
location-open-hint = Wähle seine Datei, etwa in einem Ordner, der mit deinem anderen Computer synchronisiert wird.
location-folder-example = ~/Sync
location-file-example = ~/Sync/vault.countersign
location-browse = Durchsuchen
location-now = Der Tresor liegt unter { $path }.
settings-unreadable = In { $path } ist Zeile { $line } kein gültiges TOML, daher gelten nur die gültigen Zeilen. Korrigiere sie.
settings-bad-values = Statt dieser Werte in { $path } gelten die Standardwerte: { $keys }. Korrigiere oder entferne sie.
settings-misspelt = In { $path } bewirkt „{ $key }“ nichts. Wenn „{ $meant }“ gemeint ist, schreibe das oben in die Datei.
settings-lost-offset = In den Einstellungen fehlt der Zeitversatz von { $seconds } s, der weiter gilt. Setze ihn erneut, oder auf 0.
settings-lost-vault = Die Einstellungen nennen den Tresor nicht mehr, also bleibt der unter { $path } in Gebrauch. Ändere eine Einstellung, um ihn zu behalten, oder nutze „countersign vault use DATEI“.

## Links, pictures and files

format-missing-secret = Das Geheimnis fehlt: Hier steht kein Schlüssel. Kopiere den ganzen Link oder Schlüssel erneut von der Website.
format-placeholder = Geheimnis fehlt: Statt des Schlüssels steht dort ein Platzhalter wie „null“. Hole den Schlüssel von der Website oder aus der anderen App.
format-not-base32 = Das Geheimnis ist kein Base32. Ein Schlüssel enthält nur die Buchstaben A bis Z und die Ziffern 2 bis 7. Prüfe, ob O, I und B als 0, 1 und 8 gelesen wurden.
format-remains-of-link = Dieser Schlüssel sieht aus wie ein Link, der seine Satzzeichen und vielleicht seine Einstellungen verloren hat. Kopiere den ganzen Link erneut von der Website.
format-looks-like-hex = Das Geheimnis ist kein Base32, sieht aber nach Hex aus. Wähle dann Hex in den Optionen des Formulars oder füge es mit --hex hinzu.
format-is-code = Das ist ein Einmalcode, kein Schlüssel. Der Schlüssel hat 16 oder mehr Buchstaben und Ziffern und steht oft unter „Scannen nicht möglich?“.
format-not-hex = Das Geheimnis ist nicht hexadezimal. Es braucht eine gerade Anzahl der Zeichen 0 bis 9 und A bis F.
format-key-too-short = Der Schlüssel ist zu kurz. Kopiere ihn vollständig von der Website.
format-key-too-long = Der Schlüssel ist länger als { $limit } Byte. Prüfe, ob du nur den Schlüssel kopiert hast.
format-unsupported-kind = Diese Kontoart wird nicht unterstützt. Du kannst TOTP-, HOTP-, Steam-, mOTP- und Yandex-Konten hinzufügen.
format-unknown-parameter = „{ $name }“ wird nicht unterstützt: Es ändert die Codes auf eine Weise, die Countersign nicht berechnet. Behalte dieses Konto in der anderen App.
format-contradiction = Der Link nennt zwei verschiedene Werte für „{ $name }“. Entferne den falschen oder kopiere den Link erneut.
format-two-step = Das ist ein Link für die Zwei-Schritt-Registrierung, der nur die Hälfte des Schlüssels enthält. Scanne ihn einzeln oder füge ihn einzeln im Fenster ein, oder gib ihn an „countersign add“.
format-two-step-limits = Dieser Zwei-Schritt-Link verlangt Größen oder einen Aufwand, die kein Server einstellt. Scanne den QR-Code der Website erneut.
format-own-app = Das funktioniert nur in der eigenen App des Dienstes. Wähle auf der Website die Einrichtung einer anderen Authenticator-App.
format-not-a-link = Kein otpauth-Link.
format-transfer-cut-short = Die Übertragungsdaten sind unvollständig oder beschädigt. Scanne den QR-Code erneut oder kopiere seinen ganzen Link.
format-trashed = Es lag im Papierkorb der App, aus der es stammt.
format-leftover = Etwas hier sieht aus wie ein Schlüssel, wurde aber nicht importiert. Wenn es einer ist, füge ihn einzeln hinzu.
format-leftover-in = Das Feld oder die Spalte „{ $field }“ sieht aus wie ein Schlüssel, wurde aber nicht importiert. Wenn es einer ist, füge ihn einzeln hinzu.
format-more-leftovers = Weitere Werte, die wie Schlüssel aussehen, aber nicht importiert wurden: { $count }.
format-damaged-record = Dieser Eintrag ist beschädigt. Exportiere ihn erneut aus der anderen App.
format-not-decrypted = Der Schlüssel wurde nicht entschlüsselt: Er hat ein anderes Passwort oder ist beschädigt. Versuche es mit einem früheren Passwort.
format-key-elsewhere = Hier wird nur auf einen Schlüssel verwiesen, der woanders liegt. Importiere den Eintrag, der den Schlüssel enthält.
format-unread-picture = Der QR-Code konnte nicht gelesen werden. Öffne die Datei und scanne den Bildschirm, oder exportiere in einer anderen Form.
format-no-accounts = Dieser Export enthält keine Konten mit Einmalcodes. Prüfe, ob du den richtigen Tresor exportiert hast.
format-no-key-column = Diese Tabelle scheint Schlüssel zu enthalten, aber keine Spaltenüberschrift weist darauf hin. Nenne die Spalte der Schlüssel „secret“ und die der Namen „issuer“, und importiere sie erneut.
format-not-utf8 = Das ist kein Bild, keine Schlüsseldatei, kein Export, den Countersign kennt, und kein UTF-8-Text. Wenn es Text ist, speichere ihn als UTF-8 (in Excel „CSV UTF-8“) und versuche es erneut.
format-foreign = { $kind ->
        [pdf] Das ist ein PDF, das Countersign nicht liest. Öffne es und scanne den QR-Code vom Bildschirm oder kopiere den Schlüssel.
        [heic] Das ist ein HEIC-Bild, das Countersign nicht liest. Speichere es als JPEG oder PNG, oder öffne es und scanne den Bildschirm.
        [avif] Das ist ein AVIF-Bild, das Countersign nicht liest. Speichere es als JPEG oder PNG, oder öffne es und scanne den Bildschirm.
        [picture] Diese Art von Bild liest Countersign nicht. Speichere es als JPEG oder PNG, oder öffne es und scanne den Bildschirm.
        [video] Das ist eine Video- oder Tondatei. Halte sie beim QR-Code an und scanne den Bildschirm.
        [microsoft] Das ist die Datenbank von Microsoft Authenticator, die Countersign nicht liest. Importiere sie auf dem gerooteten Handy in Aegis und exportiere von dort, oder richte jede Website neu ein.
        [sqlite] Das ist eine SQLite-Datenbank, die Countersign nicht liest. Exportiere in der zugehörigen App als otpauth-Links, CSV oder QR-Codes.
        [document] Das ist ein Office-Dokument. Speichere eine Tabelle als CSV und einen Text als reinen Text, oder öffne es und scanne den Bildschirm.
        [archive] Das ist ein Archiv, aber kein ZIP. Entpacke es und importiere die Dateien darin.
        [encrypted] Diese Datei wurde mit OpenSSL oder age verschlüsselt. Entschlüssle sie zuerst mit diesem Programm.
        [pskc] Dieser Schlüsselcontainer folgt einem Entwurf von PSKC oder einer späteren Version. Bitte den Hersteller um PSKC 1.0 (RFC 6030) oder CSV.
       *[page] Diese Webseite enthält weder einen otpauth-Link noch einen QR-Code. Öffne sie im Browser und scanne den Bildschirm.
    }
format-svg-not-drawn = Dieses SVG ist beschädigt oder zum Zeichnen zu groß oder zu aufwendig. Öffne es und scanne den Bildschirm.
format-malformed = Die Datei ist in Zeile { $line } beschädigt oder bricht dort ab. Exportiere sie erneut.
format-damaged = Die Datei ist beschädigt oder unvollständig. Exportiere sie erneut.
format-password-required = Die Datei ist verschlüsselt und braucht ihr Passwort.
format-may-need-password = Countersign erkennt diese Datei nicht. Ist es eine alte verschlüsselte andOTP-Sicherung, gib ihr Passwort mit --import-password-file oder auf Nachfrage an.
format-not-old-andotp = Das Passwort ist falsch, oder Countersign erkennt diese Datei nicht: Sie wurde nur als alte andOTP-Sicherung versucht. Wenn es die Datenbank einer anderen App ist, exportiere aus dieser App.
format-wrong-password = Das Passwort ist falsch, oder die Datei ist beschädigt. Achte auf Leerzeichen und Großschreibung und versuche es erneut.
format-shared-key-required = Die Datei ist mit einem Schlüssel verschlüsselt, den der Hersteller getrennt schickt. Gib diesen Schlüssel in Hex als Passwort an.
format-wrong-shared-key = Das Passwort ist falsch oder die Datei ist beschädigt. Diese Datei braucht den gemeinsamen Schlüssel des Herstellers, als 32, 48 oder 64 Hex-Ziffern.
format-wrong-password-or-key-file = Das Passwort ist falsch, oder die Schlüsseldatei ist falsch oder fehlt. Braucht die Datenbank einen Hardwareschlüssel, exportiere sie stattdessen aus KeePass als XML.
format-inner-database = Das Plug-in KeePassOTP bewahrt seine Schlüssel in einer zweiten Datenbank in dieser auf, die noch gesperrt ist. Gib auf Nachfrage deren eigenes Passwort ein.
format-inner-key-missing = Der Schlüssel liegt in der eigenen Datenbank von KeePassOTP und wurde dort nicht gefunden. Kopiere den otpauth-Link aus KeePass.
format-picture-in-archive = Bilder in Archiven werden nicht gescannt. Entpacke das Bild und importiere es einzeln.
format-account-key = Dieser Export ist mit dem Bitwarden-Kontoschlüssel verschlüsselt und lässt sich mit keinem Passwort öffnen. Exportiere erneut und wähle „Passwortgeschützt“ oder unverschlüsseltes JSON.
format-pgp = Dieser Export ist mit PGP verschlüsselt. Entschlüssle ihn zuerst mit gpg oder exportiere erneut ohne PGP.
format-no-manifest = Diese Steam-Datei ist verschlüsselt. Sie lässt sich nur öffnen, wenn die zugehörige manifest.json im selben Ordner liegt.
format-other-keepass = Diese Datenbank stammt aus KeePass 1 oder hat ein neueres Format als KDBX 4. Öffne sie in KeePassXC und exportiere sie als XML.
format-unknown-cipher = Die Datei nutzt eine Verschlüsselung oder Komprimierung, die Countersign nicht kennt. Exportiere sie erneut ohne Verschlüsselung.
format-unknown-packing = Dieses ZIP-Archiv ist auf eine Art komprimiert, die Countersign nicht liest, etwa mit LZMA. Entpacke es und importiere die Dateien darin.
format-newer = Diese Sicherung stammt aus einer neueren Version von Countersign. Aktualisiere die App, um sie zu lesen.
format-too-costly = Die Datei verlangt zum Öffnen weit mehr Rechenaufwand, als Apps vorgeben, deshalb wurde es nicht versucht. Exportiere sie erneut mit den üblichen Verschlüsselungseinstellungen.
format-out-of-memory = Zum Öffnen dieser Datei ist nicht genug Arbeitsspeicher frei. Schließe andere Programme oder exportiere sie ohne Verschlüsselung.
format-too-many-records = Die Datei enthält mehr, als Countersign auf einmal liest. Exportiere sie in mehreren Teilen.
format-too-many-keys = Dieser Eintrag enthält mehr als 1.000 Links, die übrigen wurden nicht gelesen. Speichere sie als Textdatei und importiere diese.
format-too-many-pictures = Die Datei enthält mehr Bilder, als Countersign auf einmal scannt. Exportiere in mehreren Teilen oder als JSON.
format-note-cut = Die Notiz von { $entry } wurde nach { $limit } Zeichen abgeschnitten. Der Rest steht nur in der Datei.
format-too-large-unpacked = Entpackt ist die Datei größer als { $limit } MiB. Exportiere sie erneut ohne Anhänge.
format-icons-left-out = { $count ->
        [one] Ein Symbol war nicht lesbar. Sein Konto erhält einen farbigen Anfangsbuchstaben.
       *[other] { $count } Symbole waren nicht lesbar. Ihre Konten erhalten farbige Anfangsbuchstaben.
    }
format-entry-record = Eintrag { $number }
deriving-key = Datei wird entschlüsselt…
format-entry-line = Zeile { $number }
format-entry-file = Die Datei
format-entry-block = Block { $number }
format-entry-account = { $entry }, Konto { $number }
format-scratch-codes = Notfallcodes:
doubt-about = { $title }: { $doubt }
doubt-mark = Vielleicht falsch
doubt-in-menu = { $title } – vielleicht falsch
doubt-title = Funktionieren die Codes?
doubt-hint = Melde dich mit einem Code an oder vergleiche einen mit deiner alten App. Die Warnung bleibt, bis du bestätigst, dass die Codes funktionieren.
doubt-codes-work = Sie funktionieren
doubt-not-yet = Noch nicht probiert
doubt-cleared = Die Warnung ist entfernt.
doubt-short-key = Der Schlüssel ist kurz: { $bits } Bit, Websites vergeben mindestens 80. Prüfe, ob er vollständig kopiert wurde.
doubt-fortitoken = Das sieht aus wie ein FortiToken-Aktivierungscode. Das ist kein Schlüssel und funktioniert nur in der App von Fortinet.
doubt-may-be-steam = Es liefert Ziffern, sieht aber nach einem Steam-Konto aus, dessen Codes Buchstaben haben. Füge den Schlüssel dann mit der Art Steam hinzu.
doubt-may-be-hex = Der Schlüssel wurde als Base32 gelesen, könnte aber Hex sein. Probiere einen Code aus, bevor du dich darauf verlässt.
doubt-taken-for-steam = Der Name deutet auf ein Steam-Konto hin, daher liefert es Steam-Codes. Wenn die Website Ziffern verlangt, füge den Schlüssel mit der Art TOTP hinzu.
doubt-taken-for-hex = Der Schlüssel ist kein Base32 und wurde als Hex gelesen. Probiere einen Code aus, bevor du dich darauf verlässt.
doubt-setting = Die Angabe „{ $name }“ ist ungewöhnlich und kann die Codes ändern. Probiere einen Code aus, bevor du dich darauf verlässt.
doubt-twice = Die Quelle enthält diesen Schlüssel zweimal mit verschiedenen Einstellungen, und beide wurden importiert. Behalte den, dessen Code funktioniert.
doubt-uneven = Der Schlüssel hat ungleiche Lücken. Wörter oder ein zweiter Schlüssel könnten mitgelesen worden sein. Probiere einen Code aus, bevor du dich darauf verlässt.
doubt-may-be-cut = Der Schlüssel geht vielleicht in der nächsten Zeile seiner Quelle weiter. Wenn die Codes falsch sind, füge ihn mit beiden Zeilen erneut hinzu.
doubt-odd-length = Der Schlüssel hat eine ungewöhnliche Länge, vielleicht fehlt ein Zeichen oder ein Wort ist zu viel. Probiere einen Code aus, bevor du dich darauf verlässt.
doubt-words = Das sieht aus wie Wörter oder wie ein Schlüssel mit Wörtern darin. Kopiere nur den Schlüssel.
doubt-other = Die Codes könnten falsch sein. Probiere einen aus, bevor du dich darauf verlässt.
doubt-more = Weitere Warnungen dieser Art: { $count }. Probiere von jedem Konto einen Code aus, bevor du die andere App aufgibst.
two-step-title = In zwei Schritten registrieren
two-step-hint = Die Website hat eine Hälfte des Schlüssels geschickt. Countersign erzeugt die andere und zeigt sie dir zum Eintippen auf der Website. Lass die Seite geöffnet.
two-step-reply-title = Auf der Website eintippen
two-step-type-it = Die Codes funktionieren, sobald du diese Antwort auf der Website eingegeben hast. Sie steht auch in der Notiz des Kontos.
two-step-note = Antwort zum Eintippen auf der Website, um die Zwei-Schritt-Registrierung abzuschließen:
format-missing-parts = { $count ->
        [one] Diese Übertragung hat { $total } QR-Codes, und Nummer { $parts } fehlt. Füge auch diesen hinzu, um alle Konten zu erhalten.
       *[other] Diese Übertragung hat { $total } QR-Codes, und die Nummern { $parts } fehlen. Füge auch diese hinzu, um alle Konten zu erhalten.
    }
qr-not-a-picture = Das ist kein Bild. Verwende eine PNG-, JPEG-, WebP-, GIF- oder BMP-Datei.
qr-damaged-picture = Das Bild ist beschädigt oder unvollständig. Speichere es erneut.
qr-too-many-pixels = Das Bild hat mehr als { $limit } Megapixel. Schneide es auf den QR-Code zu.
qr-too-long = Dieses Konto passt nicht in einen QR-Code. Kürze den Aussteller oder den Namen.
intake-no-code = Kein QR-Code gefunden. Achte darauf, dass er ganz zu sehen ist, oder vergrößere ihn.
intake-unread-code = Das Bild scheint einen weiteren QR-Code zu enthalten, der nicht lesbar war. Scanne ihn einzeln und so groß wie möglich.
intake-foreign-code = { $kind ->
        [web] Dieser QR-Code ist eine Webadresse, kein Konto.
        [wifi] Dieser QR-Code gehört zu einem WLAN, nicht zu einem Konto.
        [passkey] Dieser QR-Code gehört zu einem Passkey, für den du ein Handy brauchst.
        [vendor] Dieser QR-Code funktioniert nur in der eigenen App des Dienstes.
       *[other] Dieser QR-Code ist nicht für eine Authenticator-App gedacht.
    } Wähle auf der Website die Einrichtung einer Authenticator-App.
intake-foreign-text = Das ist kein otpauth-Link, Tiqr-Link oder Schlüssel. Kopiere den Link oder den Einrichtungsschlüssel von der Website.
intake-is-recovery-codes = Das sieht nach Wiederherstellungscodes einer Website aus. Wähle im Menü des Kontos „Wiederherstellungscodes speichern“ oder nutze „countersign recovery-codes“.
intake-foreign-file = Diese Datei ist kein Bild, kein Keyfile und kein Export, den Countersign kennt. Exportiere in der anderen App als otpauth-Links, CSV oder QR-Codes.
intake-empty = Der Inhalt ist leer. Prüfe, ob das Exportieren oder Kopieren abgeschlossen wurde.
intake-too-many-lines = Das sind mehr als { $limit } Zeilen. Teile sie auf kleinere Dateien auf.
intake-line-too-long = Eine Zeile ist länger als { $limit } MiB. Prüfe, ob es die richtige Datei ist.
intake-is-tiqr = Ein Tiqr-QR-Code lässt sich nicht importieren. Scanne ihn einzeln im Fenster oder übergib ihn an „countersign tiqr enroll“ oder „countersign tiqr login“.
intake-several-tiqr = Hier sind mehrere verschiedene Tiqr-QR-Codes. Lass nur den gewünschten übrig und versuche es erneut.
intake-entry-text = Text
intake-entry-picture = Bild
intake-entry-code = QR-Code { $number }
skipped-entry = { $entry } übersprungen: { $reason }
plain-file-remains = { $path } enthält diese Schlüssel weiterhin unverschlüsselt. Lösche die Datei, sobald du die Codes geprüft hast.
plain-file-has-more = { $path } enthält diese Schlüssel weiterhin unverschlüsselt, und mehr, das nicht importiert wurde oder falsch sein könnte. Bewahre die Datei sicher auf, bis du das geprüft hast.

## Exports

export = Exportieren
export-nothing = Dieses Format kann keines der Konten aufnehmen. Wähle ein anderes, etwa die Countersign-Sicherung.
export-left-out = { $title } ausgelassen: { $reason }
export-note-left-out = { $title } wird ohne Notiz exportiert, da diese App keine Notizen speichert.
export-recovery-codes-left-out = { $title } geht ohne Wiederherstellungscodes mit, weil diese App keine Notizen speichert.
export-no-qr-code = Der Schlüssel von { $title } ist zu lang für einen QR-Code und wird nur als Text gedruckt.
export-no-such-kind = Dieses Format kennt die Kontoart nicht ({ $kind }).
export-no-such-period = Dieses Format kann das Intervall nicht speichern, die Codes wären also falsch.
export-no-such-digits = Dieses Format unterstützt keine Codes dieser Länge.
export-no-such-algorithm = Von dieser App sind richtige Codes nur mit SHA1 bekannt.
export-no-such-counter = Der Zähler ist zu hoch für dieses Format.
export-pin-needed = Dieses Format braucht die PIN des Kontos. Kopiere einmal einen Code, um sie einzugeben.
export-key-not-hex = Der Schlüssel ist kein kleingeschriebenes Hex, andere Apps würden also falsche Codes erzeugen.
export-key-length = Diese App lehnt einen Schlüssel dieser Länge ab.
export-shared-key = { $title } hat denselben Schlüssel wie { $first }, und diese App behält nur eines davon.
export-name-needed = Diese App lehnt ein Konto ohne Namen ab. Gib ihm zuerst einen.
export-taken-for-steam = Ein Link mit dem Aussteller „Steam“ wird als Steam-Konto gelesen. Ändere zuerst den Aussteller.
export-too-long = Das Konto passt nicht in einen Übertragungs-QR-Code. Kürze den Aussteller oder den Namen.
exported = { $count ->
        [one] 1 Konto nach { $path } exportiert.
       *[other] { $count } Konten nach { $path } exportiert.
    }
export-countersign = Countersign-Sicherung
export-countersign-detail = Alles, verschlüsselt. Zum sicheren Aufbewahren.
export-aegis = Aegis
export-aegis-detail = Mit Tags, Notizen und Symbolen. Auf Wunsch verschlüsselt.
export-2fas = 2FAS
export-2fas-detail = Eine Sicherungsdatei für die 2FAS-App.
export-ente-detail = Mit Tags und Notizen. Verschlüsselt oder offen.
export-proton-detail = Mit Notizen. Verschlüsselt oder offen.
export-bitwarden-detail = Ohne Notizen und nicht verschlüsselt.
export-stratum-detail = Mit Symbolen, ohne Notizen. Verschlüsselt oder offen.
export-google = Google Authenticator
export-google-detail = QR-Codes zum Scannen mit dem Handy.
export-otpauth = Linkliste
export-otpauth-detail = Eine Textdatei mit otpauth-Links, unverschlüsselt.
export-sheet = Blatt zum Drucken
export-sheet-detail = QR-Codes, Schlüssel und Notizen zum Drucken aus dem Browser.
export-holds = { $count ->
        [one] 1 Konto wird exportiert.
       *[other] { $count } Konten werden exportiert.
    }
export-cannot-hold = { $count ->
        [one] 1 Konto wird ausgelassen
       *[other] { $count } Konten werden ausgelassen
    }
export-losses = Vor dem Export
export-import-as-aegis = Wähle in der App den Import aus Aegis.
export-import-as-ente = Wähle in der App den Import eines verschlüsselten Ente-Exports.
export-import-as-text = Wähle in der App den Import von Klartext.
export-and-more = Und { $count } mehr.
export-encrypt = Mit Passwort schützen
export-password = Passwort für die Datei
export-plain-warning = Wer diese Datei bekommt, kann deine Codes erzeugen. Lösche sie, sobald du sie nicht mehr brauchst.
export-codes-warning = Wer diese QR-Codes sieht, kann deine Codes erzeugen. Achte darauf, dass niemand zusieht oder aufzeichnet.
export-show-codes = QR-Codes zeigen
transfer-page = QR-Code { $number }/{ $total }
transfer-google-hint = Füge in Google Authenticator einen Code hinzu und scanne den QR-Code.
sheet-title = Countersign-Konten
sheet-hint = { $count ->
        [one] 1 Konto
       *[other] { $count } Konten
    }, Stand { $date }. Wer dieses Blatt liest, kann deine Codes erzeugen. Halte es deshalb unter Verschluss. Scanne einen QR-Code mit einer beliebigen Authenticator-App oder gib seinen Schlüssel ein.
sheet-digits = { $count }-stellig

## OCRA

ocra-bad-suite = { $part ->
        [hash] Der Hash der Suite ist nicht SHA1, SHA256 oder SHA512.
        [digits] Die Länge in der Suite ist weder 0 noch 4 bis 10.
        [inputs] Der letzte Teil der Suite braucht genau eine Frage wie QN08 und darf C, PSHA1, S064 und T1M enthalten.
       *[shape] Das ist keine OCRA-Suite. Eine Suite sieht so aus: OCRA-1:HOTP-SHA1-6:QN08.
    } Kopiere sie genau so, wie der Dienst sie angibt.
ocra-question-missing = Die Challenge fehlt. Gib sie so ein, wie die Website sie zeigt.
ocra-question-not-numeric = Bei diesem Konto besteht die Challenge nur aus Ziffern. Prüfe sie noch einmal.
ocra-question-not-hex = Bei diesem Konto ist die Challenge hexadezimal: 0 bis 9 und A bis F. Prüfe sie noch einmal.
ocra-question-too-long = Die Challenge ist länger als 128 Byte. Prüfe, ob du nur die Challenge kopiert hast.
ocra-pin-missing = Dieses Konto braucht seine PIN. Gib auch sie ein.
ocra-session-missing = Dieses Konto braucht Sitzungsdaten. Gib auch sie ein.
ocra-session-not-hex = Die Sitzungsdaten sind nicht hexadezimal: 0 bis 9 und A bis F. Prüfe sie noch einmal.
ocra-session-too-long = Die Sitzungsdaten sind länger als die { $limit } Byte der Suite. Prüfe sie noch einmal.
ocra-server-unproven = Die Antwort des Servers ist falsch, deshalb zeigt Countersign deine nicht. Prüfe deine Eingabe. Wenn sie stimmt, vertraue diesem Server nicht.
ocra-respond = Antworten
ocra-challenge = Challenge oder zu signierende Daten
ocra-example-numeric = Bis zu { $length } Ziffern
ocra-example-hex = Bis zu { $length } Hex-Ziffern
ocra-example-text = Bis zu { $length } Buchstaben und Ziffern
ocra-pin = PIN
ocra-session = Sitzungsdaten
ocra-as-text = Text
ocra-mutual = Zuerst den Server prüfen
ocra-own-challenge = Für den Server
ocra-server-response = Antwort des Servers

## Servers

http-plain = Die Verbindung zu { $host } wäre unverschlüsselt, deshalb wurde nichts gesendet.
http-points-inward = Der Server verweist auf { $host }. Diese Adresse liegt auf diesem Computer oder in seinem Netzsegment, deshalb wurde nichts dorthin gesendet. Melde das dem Support des Dienstes.
http-unreachable = { $host } ist nicht erreichbar. Prüfe deine Verbindung.
http-unknown-name = Der Name von { $host } ließ sich nicht auflösen. Prüfe die Schreibweise und ob du online bist.
http-refused = { $host } ist nicht erreichbar: Die Verbindung wurde abgelehnt. Prüfe den Port und ob der Server läuft.
http-silent = Binnen { $seconds } s kam keine Verbindung zu { $host } zustande. Der Server ist vielleicht aus, oder eine Firewall ist im Weg.
http-not-tls = { $host } hat auf den TLS-Handshake ohne TLS geantwortet, daher wurde nichts gesendet. Prüfe den Port.
http-handshake = Der TLS-Handshake mit { $host } ist fehlgeschlagen, daher wurde nichts gesendet. Der Server muss für diesen Namen TLS 1.2 oder 1.3 anbieten, mit einem Schlüssel nach RSA, P-256, P-384 oder Ed25519.
http-certificate-other-name = Das Zertifikat von { $host } gilt für einen anderen Namen, daher wurde nichts gesendet. Verwende den Namen, für den es ausgestellt ist.
http-certificate-expired = Das Zertifikat von { $host } ist abgelaufen, daher wurde nichts gesendet. Stimmt das Datum dieses Computers, { $today }, braucht der Server ein neues.
http-certificate-early = Das Zertifikat von { $host } ist noch nicht gültig, daher wurde nichts gesendet. Prüfe das Datum dieses Computers: { $today }.
http-proxy-unreachable = Der Proxy { $proxy } ist nicht erreichbar. Prüfe die Proxy-Einstellung des Systems oder HTTPS_PROXY und ALL_PROXY.
http-proxy-unreadable = Die Proxy-Adresse in { $variable } ist nicht lesbar, daher wurde nichts gesendet. Beginne sie mit http:// oder socks5://, und schreibe Sonderzeichen in Benutzername und Passwort prozentkodiert.
http-proxy-password = Der Proxy { $proxy } verlangt Benutzername und Passwort oder hat deine abgelehnt. Schreibe sie in seine Adresse: user:password@{ $proxy }.
http-proxy-no-way = Der Proxy { $proxy } hat keine Verbindung zu { $host } hergestellt. Prüfe diese Adresse und ein etwaiges Passwort für den Proxy. Ein Server in deinem Netz gehört in NO_PROXY.
http-proxy-silent = Über den Proxy { $proxy } kam binnen { $seconds } s keine Verbindung zu { $host } zustande. Prüfe, ob beide laufen.
http-certificate = Dem Zertifikat von { $host } wird nicht vertraut, daher wurde nichts gesendet. Weißt du, dass es dem Server gehört, wähle seine Datei unter Optionen, Sicherheit, Eigene Zertifikate, oder ergänze den Befehl um --ca-file.
http-timeout = { $host } hat nicht innerhalb von { $seconds } s geantwortet.
http-cut-off = Die Verbindung zu { $host } ist abgebrochen, bevor die Antwort vollständig war.
http-too-large = { $host } hat eine Antwort von mehr als { $limit } MiB gesendet, die verworfen wurde. Melde das dem Support des Dienstes.
http-redirect = { $host } leitet zu { $target } weiter. Countersign folgt dem nicht. Melde das dem Support des Dienstes.
http-bad-ca-file = { $path } enthält kein verwendbares Zertifikat. Es muss im PEM-Format vorliegen.

## Tiqr

tiqr-bad-link = Dieser Tiqr-Link ist unvollständig oder beschädigt. Lass dir auf der Website einen neuen QR-Code zeigen.
tiqr-offer-spent = { $host } hat keine Registrierung für diesen Link. Ein Link gilt nur einmal und nur wenige Minuten: Lass dir auf der Website einen neuen zeigen.
tiqr-host-not-listed = { $host } gehört nicht zu den Hosts, bei denen du die Registrierung erlaubst, darum wurde nichts dorthin gesendet. Wenn du ihm vertraust, trage ihn in der Einstellungsdatei unter „tiqr_hosts“ ein.
tiqr-refuses-this-app = Der Server lässt nur bestimmte Apps zu und hat Countersign abgelehnt (HTTP 406). Ein neuer QR-Code hilft nicht: Frage den Betreiber des Dienstes oder nutze dessen eigene App.
tiqr-bad-offer = In den Registrierungsdaten des Servers fehlt ein brauchbarer Wert für { $field }. Melde das dem Support des Dienstes.
tiqr-unusable-suite = Der Server verlangt die Suite { $suite }, die sich nicht für Tiqr-Anmeldungen eignet. Melde das dem Support des Dienstes.
tiqr-bad-challenge = Die Challenge dieses Anmeldelinks passt nicht zum Konto. Lass dir auf der Website einen neuen QR-Code zeigen.
tiqr-enrolment-refused = Der Server hat die Registrierung abgelehnt, deshalb liegt das ungenutzte Konto im Papierkorb. Lass dir auf der Website einen neuen QR-Code zeigen.
tiqr-unconfirmed = { $cause } Vielleicht hat der Server das neue Geheimnis erhalten, deshalb bleibt das Konto als unbestätigt gespeichert. Versuche, dich damit anzumelden, um es zu bestätigen.
tiqr-wrong-response = Der Server hat die Antwort abgelehnt. Falls du dich inzwischen neu registriert hast, funktioniert dieses Konto nicht mehr.
tiqr-wrong-response-counted = { $count ->
        [0] Der Server hat die Antwort abgelehnt, und das Konto ist jetzt gesperrt. Wende dich an den Support des Dienstes.
        [one] Der Server hat die Antwort abgelehnt. Es bleibt noch 1 Versuch, bevor das Konto gesperrt wird.
       *[other] Der Server hat die Antwort abgelehnt. Es bleiben noch { $count } Versuche, bevor das Konto gesperrt wird.
    }
tiqr-invalid-request = Laut Server ist die Anfrage unvollständig. Lass dir auf der Website einen neuen QR-Code zeigen. Passiert es wieder, melde es dem Support.
tiqr-expired = Dieser QR-Code ist abgelaufen oder wurde schon verwendet. Lass dir auf der Website einen neuen zeigen.
tiqr-blocked = Das Konto ist gesperrt. Wie lange, hat der Server nicht mitgeteilt. Versuche es später oder wende dich an den Support des Dienstes.
tiqr-blocked-for = { $minutes ->
        [0] Das Konto ist dauerhaft gesperrt. Wende dich an den Support des Dienstes.
        [one] Das Konto ist für bis zu 1 Minute gesperrt. Versuche es danach erneut.
       *[other] Das Konto ist für bis zu { $minutes } Minuten gesperrt. Versuche es danach erneut.
    }
tiqr-unknown-user = Der Server kennt diesen Benutzer nicht, oder der QR-Code gilt für einen anderen. Prüfe, wer sich auf der Website anmeldet.
tiqr-failed = Der Server hat die Anmeldung ohne Begründung abgelehnt. Lass dir auf der Website einen neuen QR-Code zeigen.
tiqr-failed-saying = Der Server hat die Anmeldung abgelehnt und meldet: „{ $message }“.
tiqr-unrecognised = Die Antwort des Servers (HTTP { $status }) ist keine Tiqr-Antwort.
tiqr-no-account = Du hast kein Tiqr-Konto bei { $service }. Registriere dich zuerst bei diesem Dienst.
tiqr-no-account-for-user = Du hast kein Tiqr-Konto für { $user } bei { $service }. Registriere dich zuerst bei diesem Dienst.
tiqr-hosts-differ = Diese Hosts sind nicht alle gleich. Fahre nur fort, wenn jeder zu diesem Dienst gehört.
tiqr-service-claimed = Du bist unter der ID dieses Dienstes bei einem anderen Server registriert: { $host }. Dieser hier gibt sich vielleicht nur für ihn aus.
tiqr-type-instead = Gib die Antwort stattdessen auf der Website ein.
tiqr-enrolled = Bei { $title } registriert.
tiqr-logged-in = Bei { $title } angemeldet.
tiqr-server = Server
tiqr-service = Dienst
tiqr-as = Als
tiqr-site = Website (ungeprüft)
tiqr-link-from = Link von
tiqr-secret-goes-to = Geheimnis an
tiqr-logins-go-to = Anmeldungen an
tiqr-logo-from = Logo von
tiqr-answer-goes-to = Antwort an
tiqr-read-from = Quelle
tiqr-user-id = Benutzer-ID
tiqr-service-id = Dienst-ID
source-screen = dein Bildschirm
source-clipboard = die Zwischenablage
source-file = eine Datei
source-program = ein anderes Programm
tiqr-contact-title = Tiqr-Konto einrichten?
tiqr-contact-hint = Countersign fragt den Server nach den Kontodaten. Danach entscheidest du.
tiqr-contacting = Anfrage läuft…
tiqr-enrol-title = Bei { $service } registrieren?
tiqr-enrol = Registrieren
tiqr-enrolling = Registrierung…
tiqr-replace = Mein bisheriges Konto ersetzen
tiqr-replace-detail = { $title } kommt in den Papierkorb, sobald das neue Konto funktioniert. Andernfalls behältst du beide.
tiqr-allow-plain = Unverschlüsselte Verbindung erlauben
tiqr-allow-plain-detail = Dieser Server nutzt unverschlüsseltes HTTP. Unterwegs könnte jeder das Geheimnis mitlesen und sich in deinem Namen anmelden.
tiqr-not-enrolled = Nicht registriert
tiqr-unconfirmed-title = Registrierung nicht bestätigt
tiqr-pending = Unbestätigt
tiqr-pending-detail = Der Server hat die Registrierung nicht bestätigt. Eine gelungene Anmeldung bestätigt sie; werden Anmeldungen abgelehnt, registriere dich erneut.
tiqr-scan = Per Scan anmelden
tiqr-details = Über diesen Dienst
tiqr-info = Informationen auf { $host }
tiqr-choose = Mit welchem Konto anmelden?
tiqr-answers-to = Antwortet an { $host }
tiqr-login-title = Bei { $service } anmelden?
tiqr-login-caution = Bestätige nur, wenn du diese Anmeldung gerade selbst gestartet hast.
tiqr-unencrypted = Die Antwort wird unverschlüsselt übertragen, wie du es bei der Registrierung erlaubt hast.
tiqr-chord-hint = Ein anderes Programm hat diese Anmeldung geöffnet. Zum Schutz vor Versehen bestätigst du sie mit Strg+Enter oder per Klick.
tiqr-log-in = Anmelden
tiqr-logging-in = Anmeldung…
tiqr-show-code = Lieber Code zum Eintippen zeigen
tiqr-type-title = Auf der Website eingeben
tiqr-type-user = Benutzer-ID: { $user }
tiqr-type-hint = Suche beim QR-Code nach der Möglichkeit, einen Code von Hand einzugeben. Verrate ihn niemandem, der danach fragt.
tiqr-not-logged-in = Nicht angemeldet
tiqr-logged-in-title = Du bist angemeldet
tiqr-return-hint = Der Link bietet einen Weg zurück zu { $host }.
tiqr-return = Website öffnen

## TInyAuth keyfiles

keyfile-foreign = Diese Taschenrechnerdatei ist kein TInyAuth-Keyfile. Lade das Keyfile aus deinem TInyAuth-Konto herunter.
keyfile-truncated = Das Keyfile ist unvollständig (abgeschnitten). Lade es erneut herunter oder kopiere es noch einmal.
keyfile-bad-checksum = Das Keyfile ist beschädigt: Seine Prüfsumme ist falsch. Lade es erneut herunter oder kopiere es noch einmal.
keyfile-malformed = Das Keyfile ist fehlerhaft: Sein Aufbau ist unbekannt. Lade es erneut herunter.
keyfile-bad-hash = Das Keyfile ist beschädigt: Sein Hash passt nicht zum Inhalt. Lade es erneut herunter.
keyfile-password-required = Das Keyfile ist verschlüsselt und braucht sein Passwort.
keyfile-decrypt-failed = Das Passwort ist falsch, oder das Keyfile ist beschädigt. Achte auf Leerzeichen und Großschreibung und versuche es erneut.
keyfile-too-large = Das Keyfile ist größer als die 64 KiB, die in eine Taschenrechnervariable passen. Prüfe, ob es die richtige Datei ist.
keyfile-bad-packet = Das ist kein Paket mit Zugangsdaten, oder es ist unvollständig. Gib es hexadezimal an, ohne Länge und Typ-Byte des Frames.
keyfile-bad-code = Ein TInyAuth-Einmalcode hat genau sechs Ziffern. Prüfe ihn noch einmal.
keyfile-link-broken = Das verknüpfte Konto liegt im Papierkorb, ist endgültig gelöscht oder liefert keine sechs Stellen mehr. Hol es zurück oder verknüpfe ein anderes.
keyfile-link-unfit = TInyAuth braucht ein zeitbasiertes Konto mit sechs Stellen. Wähle ein anderes.
keyfile-user = Benutzer { $user }
keyfile-saved = { $path } gespeichert.
keyfiles = Keyfiles
keyfiles-hint = Ein TInyAuth-Keyfile meldet deinen TI-84 Plus CE bei Onlinespielen an. Importiere die .8xv-Datei aus deinem TInyAuth-Konto, um sie hier sicher aufzubewahren.
import = Importieren
keyfile-save = .8xv speichern
keyfile-save-title = Für Taschenrechner speichern
keyfile-save-hint = Das Passwort ist optional und wird am Taschenrechner eingegeben. Es bremst das Durchprobieren kaum, gib die Datei also nicht weiter.
keyfile-save-plain = Unverschlüsselt
keyfile-password = Passwort der Datei
keyfile-link = Einmalcode verknüpfen
keyfile-link-hint = Wähle das Konto für die Zwei-Faktor-Anmeldung bei TInyAuth. Sein Code wird dann automatisch eingetragen.
keyfile-link-none = Kein zeitbasiertes Konto mit sechs Stellen passt. Füge es zuerst unter „Codes“ hinzu.
keyfile-unlink = Verknüpfung lösen
keyfile-linked = Verknüpft. Der Einmalcode wird ab jetzt automatisch eingetragen.
keyfile-unlinked = Die Verknüpfung ist gelöst.
file-password-title = Diese Datei hat ein Passwort
file-password-perhaps = Hat diese Datei ein Passwort?
file-key-file = Schlüsseldatei
check = Prüfen
check-title = Dieses Keyfile prüfen
check-hint = Das Token wird an den Server unten gesendet, wie es ein Spieleserver tun würde.
check-origin = Adresse des Spielers
check-origin-example = 203.0.113.7
check-code = Einmalcode
check-code-hint = Nur wenn das Konto ihn verlangt
check-code-from = Übernommen aus { $title }
check-bad-url = Die Serveradresse ist keine http- oder https-Adresse. Prüfe sie noch einmal.
check-bad-origin = Die Adresse des Spielers muss eine einzelne IPv4- oder IPv6-Adresse sein. Prüfe sie noch einmal.
check-accepted = Der Server hat diese Zugangsdaten akzeptiert.
check-invalid = Der Server hat diese Zugangsdaten abgelehnt. Der Einmalcode kann falsch sein, oder das Keyfile ist am 1. Januar abgelaufen. Lehnt er auch ein neues ab, liegt der Fehler beim Server: Sag es dem Betreiber.
check-blocked = Das Konto blockiert diese Adresse. Versuche eine andere oder ändere die Liste im Konto.
check-bad-request = Der Server hat die Anfrage nicht verstanden und meldet: „{ $said }“. Keyfiles, die ihren Benutzer nennen, sind für den heutigen Server zu alt.
check-server-fault = Serverfehler (HTTP { $status }). Das ist bei Konten bekannt, die einen Einmalcode verlangen. Versuche es andernfalls später.
check-no-signature = Das Token kann keine Signatur sein und zählt nicht, obwohl der Server zugestimmt hat. Dieser Server lässt gefälschte Token durch: Weise den Spieler ab und sag es dem Betreiber.
check-server-fault-saying = Der Server ist gescheitert (HTTP { $status }) und meldet „{ $said }“. Versuche es später oder sag es dem Betreiber.
check-unrecognised = Das ist keine TInyAuth-Antwort (HTTP { $status }). Prüfe die Serveradresse.

## The serial bridge

bridge-waiting = Warten auf einen Taschenrechner. Schließe ihn an und starte ein Programm, das den seriellen Port nutzt.
bridge-port-denied = Nur die Gruppe „{ $group }“ darf { $path } benutzen. Tritt ihr bei (sudo usermod -aG { $group } $USER). Melde dich dann neu an.
bridge-port-private = Nur der Eigentümer darf { $path } benutzen, und es gibt keine Gruppe dafür. Frage ihn oder die Administration.
bridge-port-busy = { $path } ist belegt, durch eine andere Bridge oder als Terminal. Beende das betreffende Programm oder wähle einen anderen Port.
bridge-port-unusable = Warten auf { $path }: { $cause }
bridge-no-fifos = Warten auf cemu-fromcalc und cemu-tocalc in { $path }. Starte den Emulator.
bridge-port-open = { $path } ist geöffnet.
bridge-awaits-emulator = Starte jetzt den Emulator. Lief er schon vor der Bridge, muss er neu gestartet werden.
bridge-port-gone = Der Port wurde getrennt.
bridge-destination-form = verwende die Form HOST:PORT, IPv6-Adressen in eckigen Klammern
bridge-bad-destination = Der Taschenrechner hat etwas angefragt, das nicht aus Host und Port besteht. Prüfe die Adresse in seinem Programm.
bridge-not-allowed = Der Taschenrechner hat { $destination } angefragt. Dieses Ziel ist nicht erlaubt.
bridge-given-up = Der Taschenrechner wartet nicht mehr auf die Verbindung.
bridge-too-late = Nach { $seconds } Sekunden stand keine Verbindung, darum wurde dem Taschenrechner ein Fehlschlag gemeldet. Verbinde dort erneut, sobald der Server erlaubt ist und läuft.
bridge-connect-again = Bereit. Verbinde dich auf dem Rechner erneut.
bridge-too-early = Der Rechner hat gesendet, bevor der Port bereit war; das wurde ignoriert. Verbinde dich auf dem Rechner erneut.
cli-bridge-how-to-allow = Um es zu erlauben, ergänze --allow { $destination } oder --tls { $destination }.
bridge-connected-plain = Mit { $destination } verbunden. Achtung: Diese Verbindung ist nicht verschlüsselt.
bridge-connected-tls = Mit { $destination } verbunden, TLS geprüft.
bridge-closed = Die Verbindung ist geschlossen.
bridge-oversized-from-calculator = Ein Frame vom Taschenrechner war zu groß und wurde übersprungen.
bridge-oversized-from-server = Der Server hat einen Frame mit mehr als 8192 Byte begonnen, der den Taschenrechner überlaufen ließe. Prüfe den Dialekt.
bridge-cut-frame = Die Verbindung endete mitten in einem Frame. Er wurde mit Nullen aufgefüllt.
bridge = Bridge
bridge-start = Starten
bridge-stop = Stoppen
bridge-state-stopped = Gestoppt
bridge-state-waiting = Wartet auf Rechner
bridge-state-asking = Wartet auf deine Antwort
bridge-state-open = Port offen
bridge-stopped-hint = Starte die Bridge, damit ein Programm auf deinem TI-84 Plus CE ins Netz kommt.
bridge-waiting-hint = Schließe ihn an und starte ein Programm, das den seriellen Port nutzt.
bridge-outlives-window = Die Bridge läuft weiter, wenn du das Fenster schließt. Öffne Countersign erneut, um zurückzukehren, oder beende es mit Strg+Q.
bridge-port = Port
bridge-server = Server
bridge-traffic = Daten
bridge-traffic-is = ↑ { $sent }   ↓ { $received }
bridge-not-connected = Nicht verbunden
bridge-any-calculator = Jeder Taschenrechner
bridge-dialect = Dialekt
bridge-dialect-trek = TI-Trek-Frames
bridge-dialect-netbridge = netbridge
bridge-unencrypted = Diese Verbindung ist nicht verschlüsselt. Unterwegs kann jeder mitlesen, was der Taschenrechner sendet, auch seine Zugangsdaten.
bridge-question = Der Taschenrechner möchte eine Verbindung zu
bridge-question-waits = Ein Taschenrechner möchte sich verbinden. Antworte ihm im Bereich „Rechner“.
bridge-asks-for-tls = Er verlangt TLS, die Verbindung wird also verschlüsselt und geprüft.
bridge-use-tls = TLS verwenden
bridge-tls-on = Verschlüsselt und geprüft. Schalte das für Server ohne TLS aus.
bridge-tls-off = Nicht verschlüsselt: Andere können mitlesen.
bridge-refuse = Ablehnen
bridge-once = Nur einmal
bridge-always = Immer
bridge-payloads = Nutzdaten zeigen
bridge-payloads-detail = Ab dem nächsten Frame. Sie können Zugangsdaten enthalten und werden nie gespeichert.
bridge-log-plugged-in = Taschenrechner angeschlossen.
bridge-log-bytes = { $way ->
        [up] ↑
       *[down] ↓
    } { $count ->
        [one] 1 Byte
       *[other] { $count } Byte
    }
bridge-log-frame = { $size }, Typ { $kind }
bridge-options = Bridge-Optionen
bridge-port-hint = Lass das Feld leer, um einen Taschenrechner per USB zu finden. Oder gib einen seriellen Port, ein Pseudoterminal oder den Ordner mit den FIFOs des Emulators an.
bridge-always-allowed = Immer erlaubt
bridge-none-allowed = Noch keine. Du wirst gefragt, sobald ein Taschenrechner einen neuen Server erreichen will.
bridge-tls = TLS
bridge-revoke = { $destination } widerrufen
bridge-autostart = Bridge mit Countersign starten
amount-bytes = { $count } B
amount = { $number } { $unit ->
        [kilo] kB
        [mega] MB
       *[giga] GB
    }

## Services

service-name-needed = Gib einen Namen ein.
service-name-taken = Es gibt schon einen Eintrag mit diesem Namen. Wähle einen anderen Namen oder bearbeite den Eintrag.
service-bad-url = Die Serveradresse muss eine http- oder https-Adresse ohne Benutzernamen und Passwort sein.
service-plain-url = Mit dieser Adresse gingen Geheimnisse unverschlüsselt durchs Netz. Verwende https.
service-user-needed = Gib den Benutzer an.
service-password-needed = Gib das Passwort des Benutzers an.
service-field-too-long = Authen erlaubt höchstens { $limit } Byte für eine Benutzer-ID oder einen Typ. Kürze die Eingabe.
service-bad-project = Eine Projekt-ID enthält keine Leerzeichen, Umlaute oder Akzente. Kopiere sie erneut.
services-add = Zu { $kind } hinzufügen
services-tinyauth-hint = Melde dich samt Code bei einem Tinyauth-Anmeldeserver an und gib das Cookie an deine Skripte weiter.
services-authen-hint = Registriere und prüfe Benutzer auf deinem eigenen Authen-TOTP-Server und ändere ihre Schlüssel.
services-titan-hint = Bewahre einen Zugriffsschlüssel für die Titan-API auf und signiere damit Anfragen.
service-name = Name
service-name-example = Name in Befehlen, etwa privat
optional = Optional
service-unchanged = Unverändert
service-plain-detail = Unterwegs könnte jeder die gesendeten Geheimnisse mitlesen.
service-totp = Codes kommen von
service-no-totp = Kein TOTP
account-id = ID { $id }

tinyauth-foreign = { $host } antwortet nicht wie ein Tinyauth-Server, deshalb wurde kein Passwort gesendet. Verwende die Adresse der Anmeldeseite, nicht die einer App dahinter.
tinyauth-wrong-password = Der Server hat den Benutzernamen oder das Passwort abgelehnt. Es gab keinen weiteren Versuch, weil schon wenige Fehlversuche das Konto sperren. Prüfe beides, auch die Großschreibung.
tinyauth-wrong-code = Der Server hat den Einmalcode abgelehnt. Es gab keinen weiteren Versuch, weil schon wenige Fehlversuche das Konto sperren. Prüfe, ob er vom richtigen TOTP-Konto stammt.
tinyauth-wrong-code-clock = Der Server hat den Einmalcode abgelehnt, und seine Uhr weicht um { $seconds } s von der dieses Computers ab. Stelle die falsch gehende Uhr, bevor du es erneut versuchst.
tinyauth-locked = Das Konto ist nach zu vielen Fehlversuchen gesperrt. Warte einige Minuten. Ein weiterer Fehlversuch sperrt es erneut.
tinyauth-locked-until = Das Konto ist nach zu vielen Fehlversuchen bis { $time } gesperrt. Ein weiterer Fehlversuch sperrt es erneut.
tinyauth-needs-code = Das Passwort stimmt, und der Server verlangt einen Einmalcode. Gib einen an, oder bearbeite den Zugang und verknüpfe sein TOTP-Konto.
tinyauth-no-passwords = Dieser Server akzeptiert keine Passwörter, nur OAuth-Anbieter. Melde dich auf seiner Anmeldeseite an.
tinyauth-unconfirmed = Der Server hat die Anmeldung akzeptiert, aber keine funktionierende Sitzung geliefert. Sieh im Serverprotokoll nach.
tinyauth-unexpected = Der Server hat unerwartet geantwortet (HTTP { $status }). Prüfe die Adresse oder sieh im Serverprotokoll nach.
tinyauth-other-domain = { $host } liegt außerhalb der Domain, die dieser Server schützt, deshalb wurde nichts dorthin gesendet. Prüfe die Adresse oder wähle für die Prüfung einen Proxy.
tinyauth-no-envoy = Dieser Server ist älter als Version 5, mit der Envoy hinzukam. Wähle einen anderen Proxy.
tinyauth-routed-by-host = Unter dem Namen dieser App antwortet dort etwas anderes als der Anmeldeserver, deshalb wurde nichts Geheimes gesendet. Prüfe die App direkt oder wähle einen anderen Proxy.
tinyauth-redirected = Die Antwort leitet zu { $target } weiter. Prüfe stattdessen diese Adresse.
tinyauth-open-to-all = Der Server lässt diesen Computer bei jeder App ohne Anmeldung durch, darum gilt seine Antwort vielleicht nicht dieser. Prüfe die App direkt.
tinyauth-refused = Der Zugriff wird verweigert. { $reason }
tinyauth-cannot-tell = Countersign kann nicht sagen, ob der Zugriff erlaubt ist. { $reason }
tinyauth-judged-other = Der Server prüft stattdessen den Zugriff auf { $judged }, weil ein Proxy davor die Header ersetzt, die die App nennen. Prüfe die App direkt.
tinyauth-not-named = Die Antwort des Servers (HTTP { $status }) zeigt nicht, welche App er geprüft hat. Ein Proxy davor verwirft vielleicht die Header, die sie nennen. Prüfe die App direkt.
tinyauth-own-refusal = Die Antwort war HTTP 401 ohne Spur des Anmeldeservers und kann von der App selbst stammen. Wähle für die Prüfung einen Proxy.
tinyauth-either-refusal = Die Antwort sagt nicht, ob die Berechtigung oder die Anmeldung fehlt. Wähle für die Prüfung einen Proxy, oder sieh im Serverprotokoll nach.
tinyauth-other-status = Die Antwort war HTTP { $status } und sagt nichts über den Zugriff. Prüfe die Adresse oder sieh ins Protokoll des Proxys.
tinyauth-refused-before = Der Server hat den letzten Versuch abgelehnt, darum wiederholt Countersign ihn nicht automatisch. Korrigiere den Zugang oder melde dich einmal von Hand an: im Fenster oder mit „tinyauth login --retry“.
tinyauth-just-failed = Eine andere Anmeldung blieb gerade ohne Antwort des Servers, darum wurde diese nicht versucht. Versuche es gleich noch einmal.
tinyauth-link-broken = Das verknüpfte TOTP-Konto liegt im Papierkorb oder fehlt, deshalb wurde nichts gesendet. Hol es zurück oder verknüpfe ein anderes.
tinyauth-link-unfit = Tinyauth verlangt zeitbasierte Codes mit 6 Stellen, SHA1 und 30 Sekunden. Verknüpfe ein solches Konto.
tinyauth-basic-with-totp = Die Basic-Authentifizierung funktioniert nicht für Benutzer mit TOTP. Prüfe stattdessen per Cookie.
tinyauth-allowed = Zugriff erlaubt.
tinyauth-allowed-as = Zugriff erlaubt, als { $user }.
tinyauth-not-let-in = Der Zugriff wird verweigert: Für die App bist du nicht angemeldet. Prüfe, ob der Proxy das Cookie an den Server weitergibt.
tinyauth-forbidden = Zugriff verweigert: Dieser Benutzer oder diese Adresse hat keine Berechtigung für die App.
tinyauth-signed-in-as = Angemeldet als { $user }.
tinyauth-logged-out = Abgemeldet.
tinyauth-logged-out-v3 = Hier abgemeldet. Version 3 kann Cookies nicht widerrufen, Kopien funktionieren also bis zu ihrem Ablauf.
tinyauth-oauth-hint = Eine OAuth-Anmeldung läuft in deinem Browser, und ihr Cookie bleibt dort: Der Server gibt es nur dem Browser, der die Anmeldung begonnen hat. Skripte brauchen einen Benutzer mit Passwort.
tinyauth-url-example = https://auth.example.com
tinyauth-app-example = https://app.example.com
tinyauth-sign-in = Anmelden
tinyauth-log-out = Abmelden
tinyauth-copy-cookie = Cookie kopieren
tinyauth-save-jar = Cookie-Datei
tinyauth-jar-saved = Gespeichert. So verwendest du die Datei: curl --cookie { $path }
tinyauth-healthy = in Ordnung
tinyauth-unhealthy = gestört
tinyauth-providers = Anbieter
tinyauth-signed-in = Angemeldet
tinyauth-nobody = Niemand
tinyauth-forgotten = Passwort vergessen: { $message }
tinyauth-open-login = Anmeldeseite öffnen
tinyauth-open-provider = Mit { $provider } anmelden
tinyauth-choose-provider = Bei diesem Server kann nur die eigene Anmeldeseite diese Anmeldung starten, darum wurde sie geöffnet. Wähle den Anbieter dort.
tinyauth-no-provider = Dieser Server hat keinen OAuth-Anbieter dieses Namens. Er hat: { $known }
tinyauth-check-app = Zugriff auf eine App prüfen
tinyauth-ask-app = Die App
tinyauth-basic = Mit Passwort (Basic) statt Cookie

authen-not-json = Der Server konnte die Anfrage nicht lesen. Prüfe, ob sie unterwegs verändert wird.
authen-invalid = Der Server hat die Anfrage abgelehnt: { $fields }. Korrigiere das und versuche es erneut.
authen-invalid-field = „{ $field }“ { $problem ->
        [c1001] fehlt
        [c1002] ist kein Text
        [c1003] ist zu kurz oder zu lang
        [c1009] ist weder true noch false
        [c101001] ist nicht hexadezimal
       *[other] ist ungültig
    }
authen-no-project = Dieser Server hat mehrere Mandanten. Gib im Eintrag die Projekt-ID an.
authen-unknown-project = Der Server kennt dieses Projekt nicht. Prüfe die ID.
authen-full = Das Projekt hat die Höchstzahl an Geheimnissen erreicht, ausstehende mitgezählt. Lösche einige oder erhöhe totp.max.
authen-no-entry = Der Server hat für diesen Benutzer und Typ kein solches Geheimnis. Ein ausstehendes verfällt nach einigen Minuten. Wiederhole die Registrierung.
authen-wrong-key = Der Schlüssel öffnet das Geheimnis dieses Benutzers nicht. Prüfe den Schlüssel oder sein Passwort, Profil und Salt.
authen-wrong-code = Der Code ist falsch. Der Server akzeptiert nur den gerade aktuellen Code, prüfe also beide Uhren.
authen-unknown-route = Der Server antwortet auf keinem der API-Pfade von Authen. Prüfe seine Adresse.
authen-fault = Serverfehler. Suche im Serverprotokoll nach dem Fehler { $id }.
authen-unexpected = Das ist keine Authen-Antwort (HTTP { $status }). Prüfe die Serveradresse.
authen-bad-key = Der Schlüssel muss aus 64 Hex-Ziffern bestehen oder aus einem Passwort abgeleitet sein, das nicht leer ist.
authen-bad-salt = Das Salt muss hexadezimal sein.
authen-bad-code = Ein Code hat sechs Ziffern.
authen-no-code = Dieses Geheimnis liegt nicht im Tresor. Registriere zuerst, oder gib den Code vom Handy des Benutzers an.
authen-already-enrolled = Dieser Benutzer hat dort schon ein Geheimnis, das dann nicht mehr funktionieren würde.
authen-change-unconfirmed = { $cause } Es ist unklar, ob der Schlüssel geändert wurde. Beide Schlüssel bleiben gespeichert, und der passende wird verwendet.
authen-enrolled = Registriert und bestätigt. Die Codes findest du unter { $title }.
authen-verified = Der Code stimmt.
authen-confirmed = Der Code stimmt, und das Geheimnis ist bestätigt.
authen-key-changed = Der Schlüssel ist geändert. Die Anwendung braucht ab jetzt den neuen.
authen-delete-question = Das Geheimnis dieses Benutzers auf dem Server löschen? Die Codes funktionieren dann nicht mehr.
authen-delete-all-question = Die Geheimnisse aller Typen dieses Benutzers auf dem Server löschen? Die Codes funktionieren dann nicht mehr.
authen-deleted = { $count ->
        [0] Auf dem Server gab es nichts zu löschen.
        [one] Der Server hat 1 Geheimnis gelöscht.
       *[other] Der Server hat { $count } Geheimnisse gelöscht.
    }
authen-url-example = http://127.0.0.1:5200
authen-user-id = Benutzer-ID
authen-type = Typ
authen-project = Projekt
authen-key = Schlüssel
authen-new-key = Neuer Schlüssel
authen-other-key = Anderer Schlüssel, falls am Server geändert
authen-copy-key = Aktuellen Schlüssel kopieren
authen-key-hex = Hex
authen-key-go = Passwort, Go
authen-key-node = Passwort, Node
authen-key-random = Zufällig
authen-key-hex-example = 64 Hex-Ziffern
authen-salt-example = Salt in Hex, leer für ein zufälliges
authen-key-random-hint = Ein zufälliger Schlüssel wird erzeugt und im Tresor gespeichert. Bearbeite den Eintrag, um ihn zu kopieren.
authen-key-derived = scrypt { $n }, { $r }, { $p } · Salt { $salt }
authen-codes = Codes
authen-codes-elsewhere = Nicht in diesem Tresor
authen-enrol-here = Hier einrichten
authen-enrol-phone = Handy einrichten
authen-phone-hint = Lass die Person diesen QR-Code scannen und gib den Code ein, den ihr Handy zeigt.
authen-confirm = Bestätigen
authen-confirm-pending = Ausstehendes Geheimnis bestätigen
authen-verify-code = Code prüfen
authen-verify = Prüfen
code-example = Sechs Ziffern
authen-code-from-vault = Leer: Code aus dem Tresor
authen-change-key = Schlüssel ändern
authen-change-key-hint = Das Geheimnis bleibt und wird mit dem neuen Schlüssel verschlüsselt. Auch der alte bleibt gespeichert, falls die Änderung verloren geht.
authen-change = Ändern
authen-delete = Geheimnis löschen
authen-all-types = Alle Typen
authen-replace = Ersetzen

titan-bad-key = Der Signaturschlüssel muss in Base64 vorliegen. Kopiere aus der Titan-Konsole den Signing Key, nicht den Secret Key.
titan-bad-key-id = Die ID des Zugriffsschlüssels enthält nur Buchstaben und Ziffern. Kopiere sie erneut.
titan-bad-method = Die Methode muss ein einzelnes Wort sein, etwa GET oder POST.
titan-bad-url = Die Adresse muss mit https:// beginnen und einen Host nennen.
titan-bad-header = Header { $number } steht nicht als „Name: Wert“ in einer Zeile.
titan-repeated-header = { $name } ist doppelt angegeben. Behalte nur eine Angabe.
titan-framing-header = { $name } ergibt sich aus dem Body. Lass die Angabe weg.
titan-wrong-digest = Der angegebene Content-MD5 passt nicht zum Body. Lass ihn weg, dann wird er berechnet.
titan-wrong-clock = Der Server hat die Anfrage abgelehnt (HTTP { $status }). Ihr Datum liegt { $minutes } Minuten { $way ->
        [ahead] nach
       *[behind] vor
    } seiner Uhrzeit, erlaubt sind 60. Stelle die Uhr dieses Computers oder lass deinen eigenen Datums-Header weg.
titan-refused = Der Server hat die Anfrage abgelehnt (HTTP { $status }). Prüfe ID und Algorithmus des Schlüssels und ob er noch gültig ist.
titan-redirected = Der Server leitet weiter (HTTP { $status }). Countersign folgt dem nicht. Signiere die Anfrage für die neue Adresse.
titan-failed = Der Server hat mit HTTP { $status } geantwortet.
titan-key-id = Zugriffsschlüssel-ID
titan-signing-key = Signaturschlüssel
titan-key-example = In Base64
titan-method = Methode
titan-url = URL
titan-url-example = https://api.mytitan.net/v1/Time
titan-headers = Header
titan-headers-example = Name: Wert, einer pro Zeile
titan-body = Body
titan-signed = Signierte Zeichenfolge
titan-output-hint = Hier erscheinen der signierte Text und die Antwort.
titan-reply = Antwort: { $status }
titan-copy-reply = Antwort kopieren
titan-copy-curl = curl kopieren
titan-send = Senden

## The desktop

desktop-no-display = Es ist keine grafische Anzeige verfügbar. Starte dies in einer Desktop-Sitzung. „countersign --help“ zeigt die Befehle, die ohne auskommen.
desktop-missing-library = Das Fenster braucht die Systembibliothek { $library }. Installiere sie, unter Debian und Ubuntu mit: sudo apt install { $package }
desktop-window-failed = Das Fenster ließ sich nicht öffnen ({ $detail }). Die Befehle aus „countersign --help“ funktionieren trotzdem.
desktop-no-clipboard = Die Zwischenablage ist nicht erreichbar. Sie braucht eine Desktop-Sitzung mit X11, XWayland oder Wayland Data Control.
desktop-clipboard-empty = Die Zwischenablage enthält weder Link noch Schlüssel, Bild oder Datei. Kopiere zuerst etwas davon.
desktop-no-keyring = Es läuft kein Schlüsselbund. Starte einen, der den Secret Service anbietet, etwa GNOME Keyring, KWallet oder KeePassXC, oder verwende das Passwort.
desktop-keyring-refused = Der Schlüsselbund ist gesperrt, nicht eingerichtet oder hat nicht geantwortet. Entsperre oder erstelle ihn und versuche es erneut, oder verwende das Passwort.
desktop-no-picker = Dieser Desktop hat keinen Dateidialog. Installiere dafür xdg-desktop-portal oder zenity.
picker-open = In Countersign öffnen
picker-folder = Ordner für Countersign wählen
picker-save = Aus Countersign speichern
desktop-no-browser = Es ließ sich kein Browser starten. Installiere xdg-utils oder öffne die Website selbst.
desktop-setting-refused = Das System hat die Änderung abgelehnt ({ $detail }). Nimm sie in den Systemeinstellungen vor.
desktop-autostart-bad-path = der Pfad der App enthält & oder <; verschiebe sie nach „Programme“
desktop-no-capture = Der Bildschirm lässt sich hier nicht aufnehmen. Installiere das xdg-desktop-portal deines Desktops oder mach ein Bildschirmfoto und füge es ein.
desktop-capture-refused = Bildschirmfotos wurden für Countersign abgelehnt. Drücke im Fenster auf Scannen, um erneut gefragt zu werden, oder nimm selbst eines auf und scanne es.
desktop-no-screen-recording = macOS lässt Countersign den Bildschirm nicht sehen. Erlaube es in den Systemeinstellungen unter Datenschutz & Sicherheit, Bildschirmaufnahme, und starte es neu.
desktop-capture-failed = Der Desktop hat kein Bildschirmfoto geliefert und keinen Grund genannt. Prüfe, ob es den Ordner Bilder gibt, oder nimm selbst eines auf und füge es ein.
desktop-capture-failed-in-flatpak = Der Desktop hat kein Bildschirmfoto geliefert. Falls du früher eines abgelehnt hast, führe „flatpak permission-reset app.countersign.Countersign“ aus und scanne im Fenster erneut. Oder mach selbst ein Bildschirmfoto und füge es ein.
desktop-not-in-flatpak = Die Sandbox des Flatpaks erlaubt das nicht. Installiere ein anderes Paket von Countersign; es öffnet denselben Tresor.
desktop-capture-unanswered = Die Berechtigungsanfrage des Desktops ist abgelaufen. Scanne erneut, dann fragt er noch einmal.
desktop-capture-cancelled = Es wurde kein Bereich gewählt.
desktop-no-camera = Keine Kamera gefunden. Schließe eine an oder fotografiere den QR-Code und importiere das Bild.
desktop-camera-denied = Der Zugriff auf die Kamera wurde verweigert. Tritt der Gruppe bei, der sie gehört (unter Debian und Ubuntu: sudo usermod -aG video $USER), und melde dich neu an.
desktop-camera-busy = Ein anderes Programm nutzt die Kamera. Schließe es und versuche es erneut.
desktop-camera-stopped = Die Kamera liefert keine Bilder mehr. Prüfe Kabel und Abdeckung und versuche es erneut.
desktop-unreachable = Countersign läuft, antwortet aber nicht. Beende es und versuche es erneut.
desktop-unsafe-folder = { $path } ist für andere Benutzer zugänglich und wird deshalb nicht verwendet. Entferne den Ordner oder setze XDG_RUNTIME_DIR.
tray-open = Countersign öffnen
tray-quit = Beenden

## Said by both the window and the command line

added = { $title } hinzugefügt.
saved = { $title } gespeichert.
restored = { $title } zurückgeholt.
already-in-vault = Schon als { $title } in deinem Tresor.
same-key-as = Das erzeugt dieselben Codes wie dein vorhandenes Konto { $title }.
copied = { $seconds ->
        [0] Kopiert.
       *[other] Kopiert. Die Zwischenablage wird in { $seconds } s geleert.
    }
trash-empty = Der Papierkorb ist leer.
erase-question = { $count ->
        [one] Dieses Konto endgültig löschen?
       *[other] { $count } Konten endgültig löschen?
    }
erased = { $count ->
        [one] 1 Konto endgültig gelöscht.
       *[other] { $count } Konten endgültig gelöscht.
    }
brought-back = { $count ->
        [0] Nichts zurückzuholen: Du hast schon alle Konten aus dieser Sicherung.
        [one] 1 Konto zurückgeholt.
       *[other] { $count } Konten zurückgeholt.
    }
brought-back-versions = { $count ->
        [one] 1 Notiz, PIN oder Schlüssel zurückgeholt, ins Konto oder als frühere Fassung.
       *[other] { $count } Notizen, PINs oder Schlüssel zurückgeholt, in die Konten oder als frühere Fassungen.
    }
password-mismatch = Die Passwörter stimmen nicht überein. Gib sie erneut ein.
password-changed = Das Passwort ist geändert. Der alte Wiederherstellungsschlüssel gilt nicht mehr.
forgotten = Dieses Gerät braucht wieder das Passwort.
forget-keyring-failed = Der Schlüssel dieses Geräts öffnet den Tresor nicht mehr, liegt aber vielleicht noch im Schlüsselbund. { $cause }

## The command line

cli-error = Fehler: { $message }
cli-warning = Warnung: { $message }
cli-output-failed = Das Ergebnis lässt sich nicht schreiben: { $cause }
cli-try-restore = „countersign vault restore“ stellt ihn aus der neuesten Sicherung wieder her.
cli-try-backups = Hast du eine Sicherung, führe „countersign vault restore FILE|FOLDER“ mit ihrem Passwort aus, oder gib ihren Wiederherstellungsschlüssel mit --recovery-key-file an.
cli-try-going-back = Hast du dieses Passwort verloren, verwende deine Eingabe von eben mit: countersign vault restore --go-back
cli-go-back-question = Das Passwort wurde auf einem anderen Computer geändert. Zum Passwort dieses Computers zurückkehren und die aktuelle Datei beiseitelegen?
cli-try-restore-backup = Gib es an „countersign vault restore“.
cli-try-recover = Für ein neues Passwort führe „countersign vault recover“ mit demselben Wiederherstellungsschlüssel aus.
cli-try-recovery-key = „countersign vault recovery-key“ erstellt einen.
cli-no-such-version = Es gibt keine Fassung { $number }. Ohne --restore werden sie aufgelistet.
cli-counter-continues = Dieser Schlüssel wurde schon benutzt, daher zählt er bei { $counter } weiter. „countersign edit --counter“ senkt den Zähler.
cli-yes-words = j ja y yes
cli-yes-or-no = [j/N]
cli-prompt-password = Passwort:
cli-prompt-new-password = Neues Passwort:
cli-prompt-export-password = Passwort für die neue Datei:
cli-prompt-repeat = Noch einmal:
cli-prompt-recovery-key = Wiederherstellungsschlüssel:
cli-prompt-key = Link oder Schlüssel:
cli-password-needed = Der Tresor braucht sein Passwort. Gib --password-file an oder führe den Befehl in einem Terminal aus.
cli-password-needed-to-reveal = Zum Anzeigen von Geheimnissen ist das Passwort nötig, auch auf einem gemerkten Gerät. Gib --password-file an oder führe den Befehl in einem Terminal aus.
cli-password-needed-to-change = Zum Ändern des Passworts ist das aktuelle nötig. Gib --password-file an oder führe den Befehl in einem Terminal aus.
cli-password-needed-for-init = Ein neuer Tresor braucht ein Passwort. Gib --password-file an oder führe den Befehl in einem Terminal aus.
cli-new-password-needed = Das neue Passwort fehlt. Gib --new-password-file an oder führe den Befehl in einem Terminal aus.
cli-recovery-key-needed = Der Wiederherstellungsschlüssel fehlt. Gib --recovery-key-file an oder führe den Befehl in einem Terminal aus.
cli-secret-not-text = { $path } ist keine UTF-8-Textdatei. Speichere sie als reinen Text in UTF-8.
cli-needs-yes = Dafür ist deine Zustimmung nötig. Führe den Befehl in einem Terminal aus oder ergänze --yes.
cli-cancelled = Abgebrochen.
cli-empty-query = Die Suche ist leer. Gib eine ID an oder Wörter aus Aussteller, Name oder Tags des Kontos.
cli-no-match = Kein Konto passt. „countersign list“ zeigt alle.
cli-waiting-for-fresh = Warte { $seconds } s auf einen frischen Code.
cli-also-in-trash = { $count ->
        [one] Dieser Schlüssel liegt auch im Papierkorb, mit alter Notiz und Tags. Willst du lieber jenes Konto, nimm „remove“ für das neue und „restore“ für das alte.
       *[other] { $count } dieser Schlüssel liegen auch im Papierkorb, mit alten Notizen und Tags. Willst du lieber jene Konten, nimm „remove“ für die neuen und „restore“ für die alten.
    }
cli-did-you-mean = Kein Konto passt. Meintest du:
cli-no-match-in-trash = Kein Konto im Papierkorb passt. „countersign list --trash“ zeigt alle.
cli-match-is-in-trash = Dieses Konto liegt im Papierkorb. „countersign restore“ holt es zurück.
cli-several-match = { $count } Konten passen. Ergänze ein Wort oder verwende eine ID:
cli-list-empty = Der Tresor ist leer. Füge mit „countersign add“ oder „countersign import“ ein Konto hinzu.
cli-removed = { $title } in den Papierkorb verschoben. Rückgängig mit: countersign restore { $id }
cli-nothing-to-edit = Gib an, was sich ändern soll, etwa mit --name oder --tag. „countersign edit --help“ zeigt die Optionen.
cli-hex-with-link = --hex gilt für eingetippte Schlüssel. Lass es bei einem Link weg.
cli-imported = Importiert: { $new } neu, { $duplicates } schon vorhanden, { $skipped } übersprungen.
cli-import-dry-run = Nichts wurde geändert. Ein Import ergäbe: { $new } neu, { $duplicates } schon vorhanden, { $skipped } übersprungen.
cli-open-neither = Das ist weder ein Link noch eine vorhandene Datei. Prüfe den Namen.
cli-suite-needed = Ein OCRA-Konto braucht seine Suite. Gib --suite an, etwa OCRA-1:HOTP-SHA1-6:QN08.
cli-challenge-needed = Ein OCRA-Konto beantwortet eine Challenge. Gib sie mit --challenge an.
cli-session-needed = Diese Suite braucht Sitzungsdaten. Gib sie mit --session an.
cli-pin-needed = Diese Suite braucht eine PIN. Gib --pin-file an oder führe den Befehl in einem Terminal aus.
cli-prompt-pin = PIN:
cli-try-allow-http = Wenn du dem Netzwerk vertraust, ergänze --allow-http.
cli-tiqr-not-tiqr = Das enthält Konten, keinen Tiqr-Link. Verwende „countersign import“.
cli-tiqr-is-login = Das ist ein Anmeldelink. Verwende „countersign tiqr login“.
cli-tiqr-is-enrolment = Das ist ein Registrierungslink. Verwende „countersign tiqr enroll“.
cli-tiqr-contact = Die Kontodaten bei { $host } abfragen?
cli-tiqr-replace = Du hast { $title } schon. In den Papierkorb verschieben, sobald die neue Registrierung funktioniert?
cli-tiqr-replaces = Es ersetzt { $title }, das jetzt im Papierkorb liegt.
cli-tiqr-stays = Du hast bei diesem Dienst auch { $title }. Das Konto bleibt; entferne es, wenn die Website es nicht mehr annimmt.
cli-tiqr-already-enrolled = Du hast { $title } schon, deshalb wurde nichts gesendet. Hol dir einen neuen Link und ergänze --replace oder --keep-both.
cli-tiqr-use = Als { $title } anmelden und an { $host } antworten?
cli-tiqr-several-fit = { $count } Konten passen zu diesem Link. Wähle eines mit --account:
cli-tiqr-account-does-not-fit = Keines der Konten für diesen Link entspricht --account. Lass die Option weg, um die passenden zu sehen.
cli-tiqr-return = Zurück zur Website: { $url }
cli-prompt-file-password = Passwort von { $name }:
cli-export-password-needed = Gib der neuen Datei mit --export-password-file ein Passwort oder verzichte mit --plaintext darauf.
cli-export-must-have-password = Dieses Format ist verschlüsselt. Gib der neuen Datei mit --export-password-file ein Passwort.
cli-export-plaintext-unused = Dieses Format ist immer verschlüsselt, auch mit --plaintext. Das Format aegis-plain ist es nicht.
cli-export-exists = { $path } gibt es schon. Wähle einen anderen Namen oder ersetze die Datei mit --force.
cli-export-needs-plaintext = Dieses Format enthält die Schlüssel unverschlüsselt. Stimme mit --plaintext zu oder wähle countersign, aegis oder 2fas.
cli-export-app-needs-plaintext = Diese App nimmt keine verschlüsselte Datei an, die Schlüssel werden also unverschlüsselt geschrieben. Stimme mit --plaintext zu.
cli-export-password-unused = Dieses Format lässt sich nicht verschlüsseln, deshalb wird das Exportpasswort nicht verwendet.
cli-export-json-and-stdout = Der Export und --json können nicht beide auf die Standardausgabe gehen. Gib mit --output eine Datei an.
cli-export-over-vault = Das ist der Tresor selbst. Wähle eine andere Datei.
save-not-a-file = { $path } ist eine Pipe, ein Gerät oder ein Ordner und wird nicht ersetzt. Wähle eine Datei, oder „--output -“ für eine Pipe.
save-over-vault = { $path } ist ein Tresor oder eine Sicherung von Countersign und wird nicht ersetzt. Wähle einen anderen Namen.
cli-give-import-password = Gib es mit --import-password-file an.
cli-give-key-file = Gehört eine Schlüsseldatei dazu, gib --import-key-file an.
cli-more-skipped = Und { $count } mehr übersprungen. --json listet alle auf.
cli-account-pin-needed = Dieses Konto braucht einmalig seine PIN. Gib --pin-file an oder führe den Befehl in einem Terminal aus.
cli-pin-kept = Die PIN bleibt im Tresor gespeichert. „countersign edit --pin-file“ ändert sie.
cli-prompt-login-password = Passwort des Benutzers:
cli-prompt-key-password = Passwort zum Ableiten des Schlüssels:
cli-prompt-hex-key = Schlüssel in Hex:
cli-prompt-signing-key = Signaturschlüssel:
cli-prompt-their-code = Code auf dem Handy der Person:
cli-try-replace = Ergänze --replace, um fortzufahren.
cli-try-otp = Verwende „tinyauth login --otp CODE“ oder „tinyauth edit --totp QUERY“.
cli-try-import = Verwende für den Export einer anderen App „countersign import“.
cli-try-reveal = „countersign show --reveal { $id }“ gibt ihn aus.
cli-try-merge = Führe „{ $command }“ aus, oder ergänze --set-aside.
cli-try-merge-if-yours = Führe „{ $command }“ nur aus, wenn sie von dir sind; ergänze sonst --set-aside.
cli-try-use = Ist es der Tresor deines anderen Computers, tritt ihm „countersign vault use“ bei.
cli-try-backup-to = Um weiter dorthin zu sichern: countersign vault backup-to { $path }
cli-nothing-to-merge = Keine Datei wartet auf das Zusammenführen. Nenne die, die du meinst.
cli-left-behind = Deine Konten bleiben im bisherigen Tresor zurück. Zum Mitnehmen: countersign vault merge { $path }
cli-left-behind-names = Diese Konten bleiben im bisherigen Tresor zurück: { $names }. Zum Mitnehmen: countersign vault merge { $path }
cli-other-password-needed = Diese Datei hat ein Passwort, das dieser Tresor nie hatte. Gib es mit --other-password-file an.
cli-moved-given-vault = Dieser Tresor wurde über eine Option oder Variable angegeben. Trage dort den neuen Ort ein.
cli-password-reminder = Du hast dein Passwort seit einem Monat nicht eingegeben. „countersign vault check“ fragt es ab, damit du es nicht vergisst.
cli-authen-confirm-later = Bestätige es innerhalb von fünf Minuten: countersign authen verify --pending '{ $name }' CODE
cli-titan-send-to = Die Adresse musste bereinigt werden. Sende die Anfrage genau an { $url }
cli-titan-globs = curl wertet eckige und geschweifte Klammern in Adressen aus. Rufe es mit -g auf, sonst passt die Signatur nicht.
cli-locked = Gesperrt.
cli-created = { $path } erstellt.
cli-not-created = Es wurde kein Tresor angelegt. Wirf diesen Wiederherstellungsschlüssel also weg.
cli-replace-question = Du hast { $title } schon, mit einem anderen Schlüssel. Diesen ersetzen? Sonst behältst du beide.
cli-kept-both = Du hast { $title } schon, mit einem anderen Schlüssel, und hast nun beide. Gibt dir eine Website einen neuen Schlüssel, lege ihn mit --replace an.
cli-replace-one = --replace nimmt ein Konto, und hier sind mehrere. Gib einen Link nach dem anderen an.
cli-replace-several = Mehrere Konten heißen { $title }. Benenne die um, die ihren Schlüssel behalten sollen, und versuche es erneut.
cli-earlier-backups = An diesem Ort lag früher ein anderer Tresor. Seine Sicherungen bleiben in { $path }.
cli-recovery-key = Wenn du das Passwort vergisst, kommst du nur mit diesem Wiederherstellungsschlüssel hinein. Bewahre ihn getrennt von diesem Computer auf:
cli-recovery-key-saved = Hast du ihn gespeichert?
cli-password-unchanged = Die Änderung wurde nicht abgeschlossen. Behalte beide Wiederherstellungsschlüssel, bis du geprüft hast, welches Passwort den Tresor öffnet.
cli-remembered = Dieses Gerät öffnet den Tresor jetzt bis zur nächsten Sperre ohne Passwort. Die Auto-Sperre bei Inaktivität ist aus, sofern du sie nicht in den Optionen eingeschaltet hast.
cli-no-such-backup = Es gibt keine Sicherung { $name }. „countersign vault backups“ listet alle auf.
cli-backup-unreadable = Die Sicherung vom { $time } ist beschädigt oder hat ein anderes Passwort.
cli-check = { $path } ist intakt. Konten: { $accounts }, im Papierkorb: { $trash }, intakte Sicherungen: { $backups }.

## The window: words used in several places

add = Hinzufügen
back = Zurück
cancel = Abbrechen
close = Schließen
checking = Wird geprüft…
continue = Weiter
copy = Kopieren
done = Fertig
lock = Sperren
ok = OK
open = Öffnen
password = Passwort
password-show = Zeigen ({ $keys })
password-hide = Verbergen ({ $keys })
caps-lock = Feststelltaste
reading = Wird gelesen…
working = Läuft
restore = Zurückholen
restoring = Wird geholt…
save = Speichern
saving = Speichern…
try-again = Erneut versuchen
undo = Rückgängig
text-cut = Ausschneiden
text-paste = Einfügen
show-more = Mehr zeigen ({ $count })
account-count = { $count ->
        [0] Leer
        [one] 1 Konto
       *[other] { $count } Konten
    }
keys-control = Strg+{ $key }
keys-delete = Umschalt+Entf
keys-enter = Enter
problem-title = Das hat nicht geklappt
problem-unchanged = Nichts wurde geändert
dialog-closed-title = Der Dialog wurde geschlossen
dialog-closed = Er hatte dein Passwort und blieb zwei Minuten unberührt. Nichts wurde geändert. Falls er einen neuen Wiederherstellungsschlüssel zeigte, gilt dieser nicht; behalte den alten.
problem-not-copied = Der Code wurde nicht kopiert
problem-nothing-added = Nichts hinzuzufügen
problem-nothing-on-screen = Nichts Passendes auf dem Bildschirm
problem-cannot-log-in = Anmeldung damit nicht möglich

## First run, and a new password

welcome-title = Willkommen bei Countersign
welcome-hint = Countersign erzeugt die Codes, nach denen Websites bei der Anmeldung fragen. Wähle ein Passwort, das deine Konten auf diesem Computer verschlüsselt.
new-password-title = Wähle ein neues Passwort
new-password-hint = Dazu gehört ein neuer Wiederherstellungsschlüssel.
new-password = Neues Passwort
repeat-password = Noch einmal
strength-none = Gut sind vier oder fünf zufällige Wörter.
strength-weak = Leicht zu erraten. Ergänze zufällige Wörter.
strength-fair = Mittel. Ein Wort mehr wäre besser.
strength-good = Gut.
strength-strong = Stark.
password-too-weak = Dieses Passwort ist zu leicht zu erraten. Nimm vier oder fünf Wörter ohne Zusammenhang.
recovery-key = Wiederherstellungsschlüssel
key-group = Gruppe { $number } von { $total }: { $letters }
recovery-key-title = Wiederherstellungsschlüssel speichern
recovery-key-hint = Wenn du das Passwort vergisst, kommst du nur damit hinein. Er wird nur jetzt angezeigt. Bewahre ihn getrennt von diesem Computer auf.
recovery-key-hint-new = Er ersetzt den alten Wiederherstellungsschlüssel und wird nur jetzt angezeigt. Bewahre ihn getrennt von diesem Computer auf.
recovery-key-is-saved = Ich habe ihn gespeichert
recovery-key-written = Als { $path } gespeichert. Drucke die Datei aus oder verschiebe sie an einen Ort außerhalb dieses Computers.
print = Drucken
desktop-no-printing = Dieser Desktop hat keinen Druckdialog. Speichere in eine Datei und drucke diese.
recovery-key-test-title = Teste deinen Schlüssel
recovery-key-test-hint = Gib deinen Wiederherstellungsschlüssel ein, um zu prüfen, ob er den Tresor öffnet. Es wird nichts geändert.
recovery-key-works = Dieser Schlüssel öffnet den Tresor.
recovery-key-make-new = Neuen Schlüssel erstellen
recovery-key-replace-hint = Gib dein Passwort ein, das gleich bleibt. Dann kannst du den neuen Schlüssel drucken oder speichern.
recovery-key-replace = Diesen Schlüssel verwenden
recovery-key-replaced = Der alte Wiederherstellungsschlüssel gilt nicht mehr. Deine anderen Computer werden nach dem Passwort fragen.
recovery-sheet-title = Wiederherstellungsschlüssel für Countersign
recovery-sheet-use = Wenn du das Passwort vergisst, wähle im gesperrten Fenster „Mit Wiederherstellungsschlüssel“. Wer diesen Schlüssel und deine Tresordatei hat, kann deine Konten lesen. Mit einem neuen Passwort wird dieser Schlüssel ersetzt.
save-to-file = Speichern unter
create-vault = Tresor erstellen
change-password = Passwort ändern

## Locked, or unreadable

unlock = Entsperren
unlocking = Wird entsperrt…
unlock-title = Countersign ist gesperrt
quick-lock-hint = Gib deine PIN ein. Nach drei Fehlversuchen brauchst du dein Passwort.
quick-lock-change = PIN ändern
quick-lock-use-pin = Meine PIN verwenden
quick-lock-use-system = Mit dem System entsperren
quick-lock-wrong-pin = { $count ->
        [one] Falsche PIN. Ein Versuch bleibt.
       *[other] Falsche PIN. { $count } Versuche bleiben.
    }
quick-lock-out-of-tries = Das war die dritte falsche PIN. Gib dein Passwort ein.
quick-lock-not-confirmed = Das System hat nicht bestätigt, dass du es bist. Versuch es erneut oder entsperre anders.
desktop-no-user-check = Die Systemauthentifizierung ist nicht verfügbar, weil polkit, sein Agent oder die Richtlinie von Countersign fehlt. Entsperre anders.
quick-lock-offer = Nächstes Mal könntest du mit einer PIN entsperren.
quick-lock-choose = PIN wählen
quick-lock-choose-hint = 4 bis 12 Ziffern, für diesen Computer. Nach Neustart, acht Stunden oder drei Fehlversuchen brauchst du dein Passwort.
quick-lock-bad-pin = Eine PIN hat 4 bis 12 Ziffern und sonst nichts.
quick-lock-pins-differ = Die beiden PINs sind verschieden. Gib die zweite erneut ein.
quick-lock-pin-set = Du kannst jetzt mit deiner PIN entsperren.
gate-for-quick-lock = Um schnelleres Entsperren einzurichten, brauchst du dein Passwort.
lock-fully = Ganz sperren
quick-pin-or-password = PIN oder Passwort
quick-hint-system = Enter: über das System
settings-unlocking = Entsperren
settings-pin = Mit einer PIN entsperren
settings-pin-detail = Wer an deinem Platz sitzt, hat nur drei Versuche. Wer die Festplatte stiehlt, braucht weiterhin das Passwort.
settings-system-check = Mit Systemauthentifizierung entsperren
settings-system-check-detail = Nutzt dein Anmeldepasswort oder deinen Fingerabdruck. Wer die Festplatte stiehlt, braucht weiterhin das Tresorpasswort.
copied-late = Kopiert. In { $seconds } s ersetzt ihn der nächste Code.
copied-next = Die Zwischenablage enthält jetzt den nächsten Code.
unlock-use-recovery-key = Mit Wiederherstellungsschlüssel
unlock-use-password = Mit Passwort
unlock-go-back = Zurück zum alten Passwort
unlock-calculator-waits = Ein Taschenrechner möchte sich verbinden. Entsperre den Tresor, um zu antworten.
unlock-something-waits = Entsperre den Tresor, um mit dem eben Geöffneten fortzufahren.
unlock-draft-waits = Entsperre, um dort weiterzumachen, wo du warst.
draft-banner = Was du getippt hast, ist noch nicht gespeichert.
draft-discard = Verwerfen
draft-of-other-vault = Was du vor der Sperre getippt hast, gehört zu einem anderen Tresor und lässt sich hier nicht zurückholen.
lock-keyring-failed = Das Fenster ist gesperrt, aber der Schlüssel dieses Geräts liegt vielleicht noch im Schlüsselbund. { $cause }
lock-key-stays = Gesperrt. Der Schlüssel dieses Geräts ließ sich nicht aus dem Schlüsselbund löschen. Countersign ignoriert ihn und versucht es erneut. { $cause }
recover-title = Tresor wiederherstellen
recover-hint = Gib deinen Wiederherstellungsschlüssel ein. Danach wählst du ein neues Passwort.
lost-both = Den habe ich auch verloren
lost-both-title = Niemand kann diesen Tresor öffnen
lost-both-hint = Dazu braucht es sein Passwort oder seinen Wiederherstellungsschlüssel. Was du hier auch wählst: Die Datei bleibt, falls du eines davon findest.
lost-both-open = Einen anderen Tresor öffnen
lost-both-kept = Dein alter Tresor liegt weiter unter { $path }.
trouble-title = Dein Tresor lässt sich nicht öffnen
trouble-newest = Neueste
trouble-no-backup = Dieser Computer hat keine Sicherung davon. Stelle ihn aus deinem Sicherungsordner wieder her, falls du einen hast.
trouble-restore = Sicherung zurückholen
trouble-restored = Dein Tresor ist wiederhergestellt.
trouble-start-over = Neuen, leeren Tresor erstellen
password-or-recovery-key = Passwort oder Wiederherstellungsschlüssel
repair = Reparieren

## Codes

tab-codes = Codes
tab-calculator = Rechner
tab-services = Dienste
tab-settings = Optionen
tab-moving = Import und Export
tab-tools = Werkzeuge
tab-panes = Bereiche
search = Suchen
scan = Scannen
scan-screen = Bildschirm scannen
scan-waiting = Warten auf den Desktop …
scan-refused-title = Bildschirmfotos sind nicht erlaubt
scan-refused = Der Desktop hat sich dein Nein gemerkt. Mit „Erneut fragen“ erlaubst du Bildschirmfotos. Einen Bereich kannst du auch ohne Erlaubnis wählen.
scan-failed-title = Der Bildschirm ließ sich nicht lesen
scan-area = Bereich wählen
scan-paste = Bildschirmfoto einfügen
scan-ask-again = Erneut fragen
scan-again = Erneut scannen
add-account = Konto hinzufügen
import-file = Bild oder Datei öffnen
import-from-app = Aus anderer App importieren
scan-camera = Mit Kamera scannen
use-camera = Kamera nutzen
camera-hint = Halte den QR-Code etwa eine Handlänge entfernt vor die Kamera.
camera-so-far = { $count ->
        [one] Bisher 1 Konto.
       *[other] Bisher { $count } Konten.
    }
camera-enough = Damit fortfahren
source-camera = deine Kamera
next = Weiter
pin = PIN
pin-title = PIN dieses Kontos
pin-hint = Die PIN ist Teil des Schlüssels: Eine falsche PIN ergibt falsche Codes, ohne Warnung. Du kannst sie im Menü des Kontos ändern.
pin-enter = PIN eingeben
pin-change = PIN festlegen
pin-save = Speichern, kopieren
note-add = Notiz hinzufügen
note-show = Notiz zeigen
note = Notiz
note-example = Alles, was zu diesem Konto gehört
note-saved = Die Notiz ist gespeichert.
note-unsaved = Die Notiz ist nicht gespeichert. Drücke noch einmal Esc, um sie zu verwerfen.
paste = Link oder Bild einfügen
type-key = Schlüssel eingeben
filter-all = Alle
filter-all-codes = Alle Codes
filter-favourites = Favoriten
no-match = Kein Konto passt.
matches = { $count ->
        [one] { $count } Treffer.
       *[other] { $count } Treffer. Scrolle oder tippe weiter.
    }
matches-in-trash = { $count ->
        [one] { $count } Treffer im Papierkorb
       *[other] { $count } Treffer im Papierkorb
    }
quick-more = { $count } weitere darunter
clear-search = Suche leeren
search-everywhere = In allen Konten suchen
first-account-title = Füge dein erstes Konto hinzu
first-account-hint = Schalte in den Sicherheitseinstellungen einer Website die Zwei-Faktor-Anmeldung per App ein. Lass den QR-Code auf dem Bildschirm und scanne ihn.
first-account-paste = Oder Link oder Bild mit Strg+V einfügen
in-trash = { $count ->
        [one] 1 Konto liegt im Papierkorb
       *[other] { $count } Konten liegen im Papierkorb
    }
next-code = Nächster Code
next-is = dann { $code }
counter-is = Zähler { $counter }
account-menu = Mehr zu { $title }
is-favourite = Favorit
has-note = hat eine Notiz
code-is-hidden = Code verborgen
list-spoken-hint = Tippe zum Suchen. Enter kopiert den Code.
details-more = Mehr
details-of = Details zu { $title }
list-hint = Klick auf eine Zeile oder Enter kopiert den Code.
list-hint-selecting = Klick auf eine Zeile oder Enter wählt sie aus.
list-hint-wide = Klick auf die Zeile zeigt Details. Klick auf den Code oder Enter kopiert.
details-sites = Websites
details-versions = { $count ->
    [one] 1 Änderung an Schlüssel, Notiz oder Einstellungen
   *[other] { $count } Änderungen an Schlüssel, Notiz oder Einstellungen
    }
copy-code = Code kopieren
show-code = Code zeigen
favour = Zu den Favoriten
unfavour = Aus Favoriten entfernen
edit = Bearbeiten
show-qr = Als QR-Code zeigen
delete = Löschen
trashed = { $count ->
        [one] { $title } in den Papierkorb verschoben.
       *[other] { $count } Konten in den Papierkorb verschoben.
    }
untrashed = { $count ->
        [one] { $title } zurückgeholt.
       *[other] { $count } Konten zurückgeholt.
    }

## Adding and editing

form-title-found = Dieses Konto hinzufügen?
form-title-edit = Konto bearbeiten
form-key = Schlüssel
form-in-trash = { $title } hat diesen Schlüssel und liegt mit Notiz und Tags im Papierkorb.
form-namesake = Du hast { $title } schon, mit einem anderen Schlüssel.
replace-title = Schlüssel dieses Kontos ersetzen?
replace-hint = Ersetze ihn, wenn die Website dir einen neuen Schlüssel gegeben hat. Das Konto behält Tags, Websites und Notiz, und der alte Schlüssel bleibt unter den früheren Fassungen.
replace-key = Ersetzen
keep-both = Beide behalten
key-replaced = { $title } hat den neuen Schlüssel. Der alte liegt unter den früheren Fassungen.
form-add-as-new = Stattdessen als neues Konto anlegen
form-key-example = Einrichtungsschlüssel der Website
form-first-code = Verlangt die Website zum Abschluss einen Code? Klicke diesen an, um ihn zu kopieren. Auch Hinzufügen kopiert ihn.
first-code-copied = Der Code ist kopiert: Füge ihn auf der Einrichtungsseite der Website ein.
form-key-needed = Gib zuerst den Schlüssel ein. Websites zeigen ihn oft unter „Du kannst den Code nicht scannen?“.
form-key-not-kept = Es wird kein Code gezeigt, weil der Schlüssel nicht gespeichert werden konnte. { $cause }
form-preview-hint = Der Code erscheint hier beim Tippen.
form-issuer = Website oder Dienst
form-issuer-example = Beispiel
form-name = Benutzername
form-name-example = du@example.com
form-tags = Tags
form-tags-example = Arbeit, Finanzen
form-more-options = Mehr Optionen
form-fewer-options = Weniger Optionen
form-kind = Art
form-key-spelling = Format des Schlüssels
form-base32 = Base32
form-hex = Hex
form-suite = Suite
form-algorithm = Algorithmus
form-digits = Stellen
form-period = Sekunden je Code
form-counter = Nächster Zähler
form-parameters-hint = Ändere dies nur, wenn die Website es vorgibt. Andere Werte ergeben Codes, die sie ablehnt.
add-anyway = Trotzdem anlegen
show-it = Zeigen
import-title = { $count ->
        [one] 1 Konto gefunden
       *[other] { $count } Konten gefunden
    }
import-from = Aus { $app }
import-new = { $count } neu
import-duplicates = { $count } vorhanden
import-skipped = { $count } übersprungen
import-some-skipped = { $count ->
        [one] 1 Eintrag lässt sich nicht importieren. Der Grund steht unter „übersprungen“.
       *[other] { $count } Einträge lassen sich nicht importieren. Die Gründe stehen unter „übersprungen“.
    }
import-tick-all = Alle wählen
import-tick-none = Alle abwählen
import-key-twice = { $title } hat denselben Schlüssel wie { $first }, daher wird nur { $first } hinzugefügt.
import-adds-note = Du hast { $title } schon. Die Notiz wird ergänzt.
import-adds-recovery-codes = Du hast { $title } schon. Die Wiederherstellungscodes kommen dazu.
note-move-codes = Codes aus der Notiz übernehmen
import-adds-pin = Du hast { $title } schon. Die PIN wird ergänzt.
import-adds-version = Du hast { $title } schon, mit anderer Notiz, PIN, anderem Zeitversatz oder anderen Wiederherstellungscodes. Das Neue wird als frühere Fassung aufbewahrt.
import-raises-counter = { $title } hat in der anderen App einen höheren Zähler. Der Zähler hier wird angeglichen.
import-add = { $count ->
        [one] 1 Konto anlegen
       *[other] { $count } Konten anlegen
    }
import-restore = { $count ->
    [one] 1 aus dem Papierkorb holen
   *[other] { $count } aus dem Papierkorb holen
    }
import-restore-detail = Mit altem Namen, Notiz und Tags, statt als neues Konto.
import-plain-reminder = Die unverschlüsselte Datei liegt noch auf dem Datenträger. Lösche sie, sobald du die Codes geprüft hast.
import-plain-has-more = Die unverschlüsselte Datei liegt noch auf der Platte. Behalte sie: Sie enthält mehr als importiert wurde, oder ein Konto könnte falsch sein.
imported = { $count ->
        [one] 1 Konto hinzugefügt.
       *[other] { $count } Konten hinzugefügt.
    }
path-hint = Dieser Desktop hat keinen Dateidialog, gib also den Pfad ein. Du kannst auch eine Datei auf das Fenster ziehen.
path-name = Pfad
path-example = ~/Downloads/export.json
gate-title = Gib dein Passwort ein
gate-for-qr = Der QR-Code enthält den geheimen Schlüssel dieses Kontos.
gate-for-note = Eine Notiz kann Geheimnisse enthalten.
gate-for-recovery-codes = Mit einem Wiederherstellungscode geht die Anmeldung ohne Authenticator.
gate-for-phone = Das Passwort des Tresors ist nötig, denn das legt fest, aus welchem Ordner die Konten deines Handys kommen.
gate-for-history = Frühere Fassungen zeigen Schlüssel, PINs und Notizen.
gate-for-export = Ein Export enthält deine geheimen Schlüssel.
gate-for-practice = Nur um zu prüfen, ob du es noch weißt. Falls nicht, sperre den Tresor und verwende deinen Wiederherstellungsschlüssel.
password-reminder = Du hast dein Passwort seit einem Monat nicht eingegeben. Weißt du es noch?
password-practise = Prüfen
password-practised = Das stimmt. In einem Monat wirst du wieder gefragt.
gate-for-service = Damit legst du fest, wohin das Geheimnis des Kontos gesendet wird.
gate-for-keyfile = Der nächste Schritt kann das geheime Token dieses Keyfiles speichern oder senden.
gate-for-password = Gib zuerst dein aktuelles Passwort ein.
gate-for-cookie = Wer das Cookie hat, bleibt als du angemeldet, auch nach einer Sperre.
gate-for-authen = Das bestimmt, welches Gerät sich als dieser Benutzer anmelden kann.
gate-for-parameters = Diese Optionen ändern die Codes des Kontos und können künftige zeigen.
gate-for-browser = Ein gekoppelter Browser bekommt Codes, wann immer der Tresor entsperrt ist.
gate-for-erasing = Was endgültig gelöscht ist, lässt sich nicht aus dem Papierkorb zurückholen.
gate-for-location = Das bestimmt, wo dein Tresor und seine Sicherungen liegen.
gate-for-merge = Jeder, der dein altes Passwort kennt, könnte diese Datei geschrieben haben.
gate-for-setting = Diese Einstellung bestimmt, wer an deine Codes kommt und wie lange.
gate-for-draft = Dann bekommst du zurück, was du getippt hast.
gate-wrong-password = Falsches Passwort. Versuche es erneut.
transfer-hint = Scanne den QR-Code mit einer anderen App. Wer ihn sieht, kann deine Codes erzeugen.
qr-with-key = QR-Code. Sein Schlüssel folgt, zum Abtippen.
qr-of-transfer = QR-Code in der Mitte des Fensters. Ohne Kamera exportierst du stattdessen eine Datei.

## Trash and backups

trash = Papierkorb
trash-hint = Gelöschte Konten bleiben hier, bis du sie endgültig löschst.
never-added = Nie angelegt
never-added-banner = { $title } wurde nie angelegt. Der Schlüssel liegt im Papierkorb, falls die Website schon nach Codes fragt.
never-added-add = Anlegen
never-added-dismiss = Im Papierkorb lassen
trash-empty-hint = Hier ist nichts. Gelöschte Konten bleiben hier, bis du sie endgültig löschst.
empty-trash = Papierkorb leeren
erase = Endgültig löschen
erase-hint = Stelle zuerst sicher, dass du dich auch ohne anmelden kannst. Ältere Sicherungen enthalten diese Daten noch bis zu einem Jahr.
backups = Sicherungen auf diesem Computer
backups-hint = Jede Änderung wird verschlüsselt gesichert. Das Zurückholen ergänzt Konten und entfernt nie eines.
backups-detail = Sie holen Gelöschtes zurück, gehen aber mit diesem Datenträger verloren.
backup-brings-back = Holt { $names } zurück
backup-has-nothing-more = { $count ->
        [one] 1 Konto, nichts zurückzuholen
       *[other] { $count } Konten, nichts zurückzuholen
    }
backup-unreadable = Beschädigt oder mit anderem Passwort
backup-has-versions = Hat andere Schlüssel oder Notizen

## Settings

settings-appearance = Darstellung
settings-show-calculator = Bereich „Rechner“ zeigen
settings-show-services = Bereich „Dienste“ zeigen
settings-theme = Design
theme-system = System
theme-light = Hell
theme-dark = Dunkel
settings-hide-codes = Codes verbergen
settings-hide-codes-detail = Kopieren geht weiterhin, ohne sie zu zeigen.
settings-security = Sicherheit
settings-idle = Auto-Sperre bei Inaktivität nach
settings-lock-with-screen = Mit Bildschirm und im Standby sperren
settings-clipboard = Zwischenablage leeren nach
certificates = Eigene Zertifikate
certificates-hint = Hat ein Server ein selbstsigniertes Zertifikat oder eines von einer privaten Stelle, wähle dessen PEM-Datei. Tiqr, die Dienste und die Bridge vertrauen ihm dann neben denen des Systems.
certificates-forget = Nur denen des Systems vertrauen
settings-remember = Auf diesem Gerät merken
settings-remember-off = Öffnet über den Schlüsselbund des Systems ohne Passwort, solange dein Desktop entsperrt ist. Die Bildschirmsperre ersetzt dann die Auto-Sperre bei Inaktivität.
settings-remember-on = Der Tresor wird mit deinem Bildschirm entsperrt. Sperrst du ihn selbst, ist wieder das Passwort nötig.
settings-remember-on-with-locking = Der Tresor wird mit deinem Bildschirm entsperrt. Nach der Auto-Sperre bei Inaktivität, oder wenn du ihn selbst sperrst, ist wieder das Passwort nötig.
never = Nie
seconds = { $count } s
minutes = { $count } min
hours = { $count } h
settings-tray-icon = Symbol im Infobereich
settings-tray-detail = Codes kopieren, ohne das Fenster zu öffnen.
settings-no-tray = Dieser Desktop hat keinen Infobereich, deshalb beendet das Schließen des Fensters die App.
settings-no-tray-but-stays = Dieser Desktop zeigt keinen Infobereich.
settings-close-to-tray = Nach dem Schließen weiterlaufen
backup-and-sync = Sicherung und Sync
settings-about =
    Countersign { $version }
    { $path }

## Quick search

quick-title = Schnellsuche
quick-hint-copy = Enter kopiert
quick-hint-type = Umschalt+Enter tippt
quick-hint-close = Esc schließt
quick-not-typed = { $cause } Der Code liegt in der Zwischenablage.
typing-unsupported = Auf diesem Desktop darf kein Programm in ein anderes tippen.
typing-no-window = Das vorherige Fenster hat nicht mehr den Tastaturfokus, deshalb wurde nichts getippt.
typing-no-key = In der Tastaturbelegung fehlt ein Zeichen des Codes, deshalb wurde nichts getippt.
typing-keys-held = Eine Taste war noch gedrückt, deshalb wurde nichts getippt.
typing-refused = Der Desktop hat das Tippen nicht erlaubt.
typing-no-accessibility = Zum Tippen muss Countersign in den Systemeinstellungen unter Datenschutz & Sicherheit, Bedienungshilfen erlaubt sein.
typing-just-allowed = Tippen ist ab jetzt erlaubt. Diesmal wurde nichts getippt, weil der Berechtigungsdialog den Tastaturfokus hatte.
typing-allowed-for-now = Der Desktop merkt sich diese Erlaubnis nicht. Tippen geht ab jetzt, bis Countersign oder die Fernsteuerung beendet wird. Diesmal wurde nichts getippt.
hotkey-purpose = Code suchen
hotkey-malformed = Ein Tastenkürzel besteht aus Ctrl (Strg), Alt oder Super und einem Buchstaben, einer Ziffer, Space (Leertaste) oder F1 bis F12, etwa Ctrl+Alt+Space.
hotkey-off = Aus
hotkey-on = An
hotkey-works = Öffnet ein kleines Suchfenster über jedem Programm.
hotkey-chosen-by-desktop = Öffnet ein kleines Suchfenster über jedem Programm. Die Tasten änderst du in den Einstellungen des Desktops.
hotkey-no-keys = Es ist noch kein Tastenkürzel zugewiesen. Lege in den Einstellungen des Desktops eines fest.
hotkey-asking = Warten auf den Desktop, der dich vielleicht erst fragt.
hotkey-hint = Mit { $keys } in jedem Programm einen Code holen.
menu-entry-offer = Countersign zum Anwendungsmenü hinzufügen?
menu-entry-add = Zum Anwendungsmenü hinzufügen
menu-entry-detail = Links öffnen sich dann in Countersign, und Wayland braucht es für das Tastenkürzel.
menu-entry-added = Countersign ist jetzt im Anwendungsmenü.
turn-on = Einschalten
no-thanks = Nein, danke
hotkey-taken = Ein anderes Programm nutzt dieses Tastenkürzel. Wähle ein anderes.
hotkey-unsupported = Countersign konnte kein globales Tastenkürzel festlegen. Lege in den Tastatureinstellungen des Desktops eines für diesen Befehl an:
copy-command = Befehl kopieren
desktop-search-copies = Code kopieren
keys-ctrl = Strg
keys-shift = Umschalt
keys-space = Leertaste
keys-escape = Esc

## The clock

clock-title = Meine Codes werden abgelehnt
clock-hint = Codes hängen von der Zeit ab, meist geht also eine Uhr falsch. Vergleiche sie mit der eines Servers oder deines Handys.
clock-by-server = Server
clock-by-phone = Mein Handy
clock-by-hand = Manuell
clock-server = HTTPS-Server für die Abfrage
clock-server-hint = Er erhält eine einzige Anfrage ohne deine Daten und sieht deine IP-Adresse.
clock-ask = Abfragen
clock-phone-code = Aktueller Code auf deinem Handy
clock-next-code = Der Code, den dein Handy als Nächstes zeigt
clock-phone-hint = Für das Konto oben. Es wird nichts gesendet.
clock-compare = Vergleichen
clock-offset = Sekunden zur Computerzeit addieren
clock-offset-hint = Gilt für alle Konten. Den Zeitversatz eines einzelnen Kontos findest du unter „Bearbeiten“.
clock-bad-offset = Ein Zeitversatz ist eine ganze Zahl von Sekunden, von -172800 bis 172800.
clock-bad-url = Das ist nicht die Adresse eines HTTPS-Servers. Versuche eine wie https://example.com.
clock-no-date = { $host } hat keine Uhrzeit genannt. Versuche einen anderen Server.
clock-no-fit = Das Konto ergibt diesen Code nicht innerhalb eines Tages vor oder nach jetzt. Wenn er richtig eingegeben ist, weichen Schlüssel oder Einstellungen von denen des Handys ab: Füge das Konto neu hinzu.
clock-fits-far-off = Dieser Code passt zu einer Zeit, die { $span } entfernt ist, aber das kann bei einem Tippfehler auch Zufall sein.
clock-second-code-needed = Warte auf den nächsten Code deines Handys und gib auch ihn ein.
clock-not-in-a-row = Das sind keine zwei aufeinanderfolgenden Codes. Einer ist vielleicht vertippt: Beginne neu mit dem Code, den dein Handy jetzt zeigt.
clock-right = Die Zeit stimmt. Werden Codes weiter abgelehnt, geht vielleicht die Uhr der Website falsch, oder sie hat dir einen neuen Schlüssel gegeben.
clock-behind = Die Uhr dieses Computers geht { $span } nach.
clock-ahead = Die Uhr dieses Computers geht { $span } vor.
clock-advice = Am besten stellst du die Uhr richtig. Bis dahin kann Countersign die Abweichung ausgleichen.
clock-offset-outdated = Die Uhr dieses Computers geht richtig, deshalb verfälscht der Zeitversatz von { $seconds } s deine Codes.
clock-offset-unsure = Die Codes werden wegen einer falschen Uhr um { $seconds } s verschoben. Seitdem wurde der Computer neu gestartet oder die Uhr gestellt, das ist also vielleicht überholt.
clock-correct-all = Alle korrigieren
clock-offset-now = { $seconds ->
        [0] Codes richten sich nach der Uhr dieses Computers.
       *[other] Codes werden mit einem Zeitversatz von { $seconds } s erzeugt.
    }
clock-unsynchronised = Laut System ist die Uhr nicht synchronisiert. Codes können deshalb abgelehnt werden.
clock-differs = Die Uhr dieses Computers weicht um { $span } von { $host } ab. Codes können deshalb abgelehnt werden.
clock-warn = Bei nicht synchronisierter Uhr warnen
form-time-offset = Zeitversatz in Sekunden
export-no-time-offset = Dieses Format kennt keinen Zeitversatz. Entferne ihn beim Konto, um es zu exportieren.
cli-try-clock = Prüfe die Uhr mit „countersign clock check“.
cli-try-codes-work = Wenn die Codes funktionieren, bestätige das mit „countersign edit { $id } --codes-work“.
cli-try-force = Nichts wurde hinzugefügt. Wenn es der Schlüssel ist, füge ihn mit --force hinzu.
cli-clock-try-apply = Das geht mit --apply.
cli-clock-try-two-codes = Für eine so große Verschiebung gib zwei aufeinanderfolgende Codes an: --code ERSTER --code ZWEITER.
cli-clock-synchronised = Laut System ist die Uhr synchronisiert. Um sicherzugehen, gib --url oder --code an.
cli-clock-unknown = Das System sagt nicht, ob seine Uhr richtig geht. Gib --url oder --code an, um es herauszufinden.

## Pictures, order and several accounts at once

picture-choose = Bild wählen
picture-marks = Eingebaute Logos
picture-file = Aus einer Datei
picture-no-mark = Kein Logo heißt so. Du kannst ein Bild aus einer Datei nehmen.
picture-hint = Eine PNG-, JPEG-, WebP-, GIF- oder BMP-Datei. Eine kleine Kopie wird im Tresor gespeichert.
picture-example = ~/Bilder/logo.png
picture-remove = Bild entfernen
picture-unreadable = Das ist kein Bild mit höchstens 4096 Pixeln je Seite. Wähle eine andere Datei.
picture-saved = Bild gespeichert.
picture-removed = Bild entfernt.
select = Auswählen
selected = { $count } gewählt
select-all = Alle wählen
select-end = Auswahl beenden
move-up = Nach oben
move-down = Nach unten
tags-change = Tags ändern
tags-question = { $count ->
        [one] Tags von 1 Konto
       *[other] Tags von { $count } Konten
    }
tags-new = Neues Tag
tags-hint = Ein gewähltes Tag wird bei allen gesetzt, ein abgewähltes bei allen entfernt.
tags-saved = Tags gespeichert.

## Keys and the desktop

shortcuts = Tastenkürzel
shortcuts-letters = Buchstaben
shortcuts-choose = Konto ansteuern
shortcuts-menu = Menü des Kontos
shortcuts-show-password = Getipptes Passwort zeigen
shortcuts-select = Eins oder alle wählen
shortcuts-move = Nach oben oder unten
shortcuts-next-control = Nächstes Element
shortcuts-close = Fenster schließen
order-name = Name
order = Reihenfolge der Konten
order-present = gewählt
order-use = Nutzung
order-hand = Manuell
order-hand-hint = Zieh eine Zeile, um sie zu verschieben, oder drück Alt mit einer Pfeiltaste.
settings-text-size = Textgröße
percent = { $number } %
settings-language = Sprache
language-machine-made = Die Übersetzungen sind maschinell erstellt.
settings-desktop = Desktop
settings-desktop-search = Konten in der Desktop-Suche zeigen
settings-desktop-search-detail = Tippe dort den Namen einer Website, und die Eingabetaste kopiert den Code. Die Suche sieht nur Namen, und bei gesperrtem Tresor nichts.
settings-autostart = Beim Anmelden im Infobereich starten
settings-autostart-hidden = Beim Anmelden ohne Fenster starten
settings-open-links = otpauth- und Tiqr-Links öffnen
settings-help = Hilfe
manual = Handbuch öffnen (Englisch)

## The guide for moving in

guide-google = Zeige die QR-Codes zum Übertragen an
guide-google-how = Wähle im Menü der App das Übertragen von Konten (oder Codes), dann das Exportieren, und markiere die gewünschten Konten. Bei vielen Konten erscheinen mehrere QR-Codes nacheinander, und du brauchst alle.
guide-microsoft = Microsoft Authenticator hat keinen Export
guide-microsoft-how = Richte auf jeder Website die Zwei-Faktor-Anmeldung neu ein und scanne den neuen QR-Code. Behalte die alte App, bis alle umgestellt sind, und für Anmeldungen, die du darin bestätigst.
guide-authy = Authy hat keinen Export
guide-authy-how = Schalte auf jeder Website die Zwei-Faktor-Anmeldung aus und wieder ein und scanne den neuen QR-Code. Behalte Authy und dein Authy-Konto, bis alle umgestellt sind.
guide-aegis = Exportiere die Datenbank
guide-aegis-how = Gehe zu Einstellungen › Importieren und exportieren › Exportieren. Wähle „Aegis (.JSON)“ und lass „Datenbank verschlüsseln“ angehakt.
guide-2fas = Exportiere eine Sicherungsdatei
guide-2fas-how = Gehe zu Einstellungen › 2FAS Sicherung › Exportieren und lege ein Passwort für die Datei fest.
guide-ente = Exportiere deine Codes
guide-ente-how = Gehe zu Einstellungen › Daten › Codes exportieren. Wähle das verschlüsselte Format und lege ein Passwort für die Datei fest.
guide-bitwarden = Exportiere als JSON
guide-bitwarden-how = Gehe in der Handy-App des Passwortmanagers zu Einstellungen › Tresor › Tresor exportieren und wähle „.json (Passwortgeschützt)“. Gehe in Bitwarden Authenticator zu Einstellungen › Exportieren und wähle „.json“ (unverschlüsselt).
guide-keepassxc = Suche deine Datenbankdatei
guide-keepassxc-how = Countersign öffnet die .kdbx-Datei direkt, mit Passwort und gegebenenfalls Schlüsseldatei. Nur wenn sie einen Hardwareschlüssel braucht, gehe zu Datenbank › Exportieren › XML-Datei. Darin sind alle Passwörter lesbar, lösche sie also danach.
guide-1password = Exportiere aus der Desktop-App
guide-1password-how = Den Export findest du auf dem Mac in der Menüleiste, unter Windows und Linux im Menü der App. Wähle dein Konto und das Format 1PUX. In der Datei sind alle deine Passwörter lesbar, lösche sie also danach.
guide-apple = Exportiere deine Passwörter auf einem Mac
guide-apple-how = Öffne die App „Passwörter“ und exportiere über das Menü „Ablage“ alle Passwörter in eine Datei. In dieser CSV-Datei sind alle deine Passwörter lesbar, lösche sie also danach.
guide-proton = Exportiere aus Authenticator oder Pass
guide-proton-how = Gehe in Proton Authenticator zu Einstellungen › Exportieren und lege ein Passwort fest. Exportiere in Proton Pass über die Einstellungen als JSON oder ZIP, ohne PGP. In der Datei aus Pass sind alle Passwörter lesbar, lösche sie also danach.
guide-lastpass = Exportiere deine Konten in eine Datei
guide-lastpass-how = Wähle in den Einstellungen von LastPass Authenticator das Übertragen von Konten und dann den Export in eine Datei, nicht als QR-Code. Die Datei ist unverschlüsselt, lösche sie also danach.
guide-duo = Duo Mobile hat keinen Export
guide-duo-how = Richte auf jeder Website die Zwei-Faktor-Anmeldung neu ein und scanne den neuen QR-Code. Behalte Duo Mobile, bis alle umgestellt sind, und falls deine Arbeit oder Hochschule die App verlangt.
guide-freeotp = Speichere eine Sicherung
guide-freeotp-how = Tippe unter Android in der oberen Leiste auf das Symbol „Backup“ und speichere die Datei. Sie öffnet sich mit dem Backup-Passwort, das du beim Einrichten von FreeOTP gewählt hast.
guide-andotp = Erstelle eine verschlüsselte Sicherung
guide-andotp-how = Öffne das Menü und wähle „Backup“. Stelle den Sicherungstyp auf „Verschlüsselt“, nicht OpenPGP, und tippe auf „Sicherung erstellen“.
guide-stratum = Sichere in eine verschlüsselte Datei
guide-stratum-how = Gehe zu Hauptmenü › Sicherung › Als verschlüsselte Datei sichern und lege ein Passwort fest.
guide-raivo = Exportiere ein ZIP-Archiv
guide-raivo-how = Gehe zu Settings › Export OTPs to ZIP archive. Du musst das Archiv nicht entpacken. Es öffnet sich mit deinem Master-Passwort für Raivo, nicht mit dem Entsperrcode.
guide-gnome = Sichere im Aegis-Format
guide-gnome-how = Gehe zu Einstellungen › Sichern/Wiederherstellen. Wähle unter „Sicherung“ Aegis und lege ein Passwort für die Datei fest.
guide-steam = Die Steam-App hat keinen Export
guide-steam-how = Steam zeigt auch keinen Schlüssel für andere Apps an, behalte die App also. Hast du schon ein maFile, etwa aus Steam Desktop Authenticator, kann Countersign es lesen. Ein verschlüsseltes braucht seine manifest.json im selben Ordner.
guide-yubico = Yubico Authenticator hat keinen Export
guide-yubico-how = Die Schlüssel liegen im YubiKey und lassen sich nicht auslesen. Richte auf jeder Website die Zwei-Faktor-Anmeldung neu ein und scanne den neuen QR-Code. Lass die Konten auf dem YubiKey, bis alle umgestellt sind.
guide-which = Welche App?
guide-other = Etwas anderes
guide-from = Von { $app }
guide-start = Wähle deine alte App in der Liste
guide-start-how = Dann siehst du, wie die Konten dort herauskommen. Hast du schon eine Datei, mach gleich weiter.
guide-other-step = Suche einen Export oder eine Sicherung
guide-other-how = Die meisten Apps haben das in den Einstellungen, und Countersign erkennt die Datei selbst. QR-Codes und otpauth-Links gehen auch. Gibt es nichts davon, richte die Zwei-Faktor-Anmeldung bei jeder Website neu ein.
guide-show = Scanne die QR-Codes hier
guide-show-how = In beliebiger Reihenfolge. Ein Foto des Handybildschirms geht auch.
guide-camera = Kamera nutzen
guide-pictures = Bilder öffnen
guide-bring = Öffne die Datei hier
guide-bring-how = Vom Handy holst du sie per Kabel oder auf einem anderen Weg, dem du traust. Du siehst die Konten, bevor eines gespeichert wird.
guide-open = Datei öffnen
guide-anew = Scanne den neuen QR-Code jeder Website
guide-anew-how = Öffne die Sicherheitseinstellungen der Website auf diesem Computer und lass ihren QR-Code auf dem Bildschirm.
guide-confirm = Gib der Website einen Code von hier
guide-confirm-how = Das schließt die Einrichtung ab. Zeigt sie neue Wiederherstellungscodes, bewahre sie in der Notiz des Kontos auf.
guide-compare = Vergleiche einen Code mit dem der alten App
guide-compare-how = Behalte die alte App, bis du dich einmal angemeldet hast.
guide-progress = { $read } von { $total } QR-Codes gelesen
guide-review = Diese ansehen
guide-again = Neu beginnen

## The browser extension

settings-browser = Browser
browser-pitch = Eine Erweiterung für Firefox und Chromium trägt einen Code nur auf der Website ein, zu der er gehört. Eine Phishing-Seite bekommt keinen. Die Erweiterung warnt auch vor Tiqr-QR-Codes auf fremden Seiten.
browser-no-store = Die Erweiterung ist in keinem Store, du lädst sie aus einem Ordner.
browser-set-up = Erweiterung einrichten
browser-load-title = Erweiterung laden
browser-copy-folder = Ordnerpfad kopieren
browser-load-chromium = Chrome, Chromium und ähnliche Browser: Öffne chrome://extensions, schalte den Entwicklermodus ein und wähle den Ordner unter „Entpackte Erweiterung laden“.
browser-load-firefox = Firefox: Lade in about:debugging die manifest.json des Ordners als temporäres Add-on. Das hält, bis Firefox schließt. Der gewöhnliche Firefox behält sie erst, wenn sie in Mozillas Store ist; für Firefox ESR nennt das Handbuch einen Weg.
browser-then-pair = Die Erweiterung öffnet dann eine Seite zum Koppeln.
browser-paired-title = Gekoppelte Browser
browser-none-paired = Noch keine. Lade die Erweiterung wie unten beschrieben.
browser-paired-since = Seit { $time }
browser-revoke = Widerrufen
browser-revoked = { $browser } ist nicht mehr gekoppelt.
browser-is-on = Erweiterung zulassen
browser-is-on-detail = Ausschalten entkoppelt alle Browser und entfernt den Ordner der Erweiterung.
browser-pair-title = Mit { $browser } koppeln?
browser-pair-hint = Kopple nur, wenn die Erweiterung denselben Code zeigt. Sie kann dann den Code einer Website holen, solange der Tresor entsperrt ist.
browser-pair = Koppeln
browser-paired = { $browser } ist gekoppelt.
browser-no-vault = Countersign hat keinen Tresor zum Öffnen. Sieh in sein Fenster.
browser-busy = Beende oder schließe, was im Fenster von Countersign offen ist, und versuche es erneut.
browser-several-keys = Auf dieser Seite sieht mehreres wie ein Schlüssel aus. Kopiere den richtigen, und füge ihn in Countersign ein.
browser-waited-too-long = Das Entsperren dauerte über zwei Minuten. Versuche es erneut.
browser-link-title = Konto mit dieser Website verknüpfen
browser-link-search = Welches Konto?
browser-link-question = Dieser Website die Codes geben?
browser-link-elsewhere = { $title } gehört schon zu { $sites }, mit anderem Inhaber. Dies könnte eine Phishing-Seite sein. Verknüpfe nur, wenn du weißt, dass beide derselbe Dienst sind.
browser-link-sibling = { $title } gehört schon zu { $sites }. Dies ist ein anderer Host derselben Domain.
browser-link = Verknüpfen
browser-link-anyway = Trotzdem
browser-linked = { $title } gehört jetzt zu { $site }.
site-page = Seite
site-owner = Ihre Domain
site-in-capitals = In Großschrift
site-international = Diese Adresse hat Buchstaben außerhalb von A bis Z, die wie andere aussehen können. Sie steht hier in kodierter Form (Punycode).
site-imitates = Das sieht aus wie { $site }, ist es aber nicht.
site-widen = Ganz { $domain } erlauben
site-widen-detail = Lass das aus, wenn andere auf dieser Domain Seiten veröffentlichen können.
site-remove = { $site } entfernen
sites-title = Websites von { $title }
sites-hint = Die Browser-Erweiterung trägt den Code nur hier ein, sonst nirgends.
sites-hint-tiqr = Ein Anmelde-QR-Code von diesen Seiten oder von den Hosts des Dienstes bekommt keine Warnung.
sites-add = Website hinzufügen
details-fills-on = Wird im Browser eingetragen auf
form-bound-to = Der Browser trägt ihn auf { $site } ein.
form-fill-on = Im Browser auf { $site } eintragen
unlock-to-fill = Entsperre, um auf { $host } einen Code einzutragen.
unlock-browser-waits = Entsperre, um mit der Anfrage des Browsers fortzufahren.
tiqr-shown-on = Gezeigt auf
tiqr-page-known = Diese Seite gehört bekanntermaßen zu { $service }.
tiqr-page-unchecked = Countersign weiß nicht, welche Seite diesen QR-Code gezeigt hat. Zum Prüfen brich ab und nutze „Diese Seite scannen“ in der Browser-Erweiterung.
tiqr-page-unknown-title = Diese Seite ist nicht als { $service } bekannt
tiqr-page-unknown = Sie kann eine Phishing-Seite mit dem QR-Code der echten Website sein. Dann lässt die Anmeldung ihren Inhaber in dein Konto. Der Dienst selbst ist auf { $host }.
tiqr-page-unencrypted = Die Seite ist nicht verschlüsselt, jeder im Netzwerk könnte sie gefälscht haben.
tiqr-do-not-log-in = Nicht anmelden
tiqr-trust-page = Ich vertraue dieser Seite
tiqr-page-second-step = Wer { $host } betreibt, könnte als du angemeldet werden.
tiqr-remember-page = Diese Seite für { $service } merken
tiqr-log-in-anyway = Trotzdem
cli-browser-on = Registriert bei { $browsers }. Die Erweiterung liegt in { $folder }
cli-browser-off = Kein Browser ist eingerichtet. Das erledigt "countersign browser install".

## Doctor

doctor-title = Computer prüfen
doctor-checking = Wird geprüft …
doctor-works = Verfügbar.
doctor-display = Bildschirm
doctor-clipboard = Zwischenablage
doctor-portals = Scannen und Dateidialoge
doctor-keyring = Schlüsselbund
doctor-tray = Symbol im Infobereich
doctor-shortcut = Globales Tastenkürzel
doctor-extension = Browser-Erweiterung
doctor-clock = Uhr
doctor-backups = Sicherungen
doctor-extension-off = Nicht eingerichtet. Um Codes im Browser auszufüllen, öffne Optionen, Browser oder führe „countersign browser install“ aus.
doctor-extension-unpaired = Noch ist kein Browser gekoppelt. Lade die Erweiterung und klicke auf ihr Symbol.
doctor-extension-paired = Ein Browser ist gekoppelt.
doctor-extension-flatpak = Die Sandbox des Flatpaks hindert Browser daran, Countersign zu erreichen. Installiere für die Erweiterung ein anderes Paket; es öffnet denselben Tresor.
doctor-flatpak = Flatpak
doctor-flatpak-lacks = Seine Sandbox verbirgt Geräte, Systemdienste und andere Programme. Deshalb fehlen Kamera, Bridge, Systemauthentifizierung und Desktop-Suche, und Bildschirmsperren wie swaylock werden nicht bemerkt. Die anderen Pakete können das.
doctor-clock-synchronised = Das System hält sie synchron.
doctor-clock-unsynchronised = Sie ist nicht synchronisiert, daher können Codes abgelehnt werden. Schalte in den Systemeinstellungen die automatische Uhrzeit ein.
doctor-clock-unknown = Das System sagt nicht, ob sie synchronisiert ist. Werden Codes abgelehnt, führe „countersign clock check“ aus.
doctor-no-backup-folder = Nicht gesichert. Wähle in den Optionen oder mit „countersign vault backup-to“ einen Sicherungsordner auf einem anderen Laufwerk.
desktop-no-tray = Dieser Desktop zeigt keine Symbole im Infobereich. Installiere unter GNOME die Erweiterung AppIndicator, sonst füge der Leiste einen Infobereich hinzu.
desktop-no-shortcut = Dieser Desktop bietet Apps kein globales Tastenkürzel. Lege in seinen Tastatureinstellungen eines für „countersign quick“ an.

## Recovery codes

recovery-codes = Wiederherstellungscodes
recovery-codes-keep = Wiederherstellungscodes speichern
recovery-codes-offer = Hat { $title } den Code angenommen, bekommst du vielleicht Wiederherstellungscodes.
recovery-codes-offer-keep = Codes speichern
recovery-codes-paste = Füge die Codes hier ein, auch mit Text drumherum
recovery-codes-open-file = Datei der Website öffnen
recovery-codes-from-note = Aus der Notiz nehmen
recovery-codes-no-picker = Dieser Desktop hat keinen Dateidialog. Öffne die Datei in einem Editor und füge den Text hier ein.
recovery-codes-found = { $count ->
        [one] { $count } Code gefunden. Vergleiche ihn mit dem der Website.
       *[other] { $count } Codes gefunden. Vergleiche sie mit denen der Website.
    }
recovery-codes-unsure = { $count ->
        [one] Ist das ein Code? Hake ihn zum Speichern an. Sind es mehrere, setze oben jeden in eine eigene Zeile.
       *[other] Sind das Codes? Hake die richtigen an. Stehen mehrere zusammen, setze oben jeden in eine eigene Zeile.
    }
recovery-codes-replace = Diese ersetzen die alten Codes
recovery-codes-replace-detail = Neue Codes machen die alten meist ungültig. Die alten bleiben als frühere Version.
recovery-codes-save = { $count ->
        [one] { $count } Code speichern
       *[other] { $count } Codes speichern
    }
recovery-codes-saved = { $count ->
        [one] { $count } Wiederherstellungscode gespeichert.
       *[other] { $count } Wiederherstellungscodes gespeichert.
    }
recovery-codes-unsaved = Die Codes sind nicht gespeichert. Drücke noch einmal Esc, um sie zu verwerfen.
recovery-codes-count = { $left } übrig, { $used } benutzt
recovery-codes-hint = Nimm einen, wenn die Website den üblichen Code nicht annimmt. Jeder gilt nur einmal.
recovery-codes-take = Code benutzen
recovery-codes-taken = Er ist kopiert und als benutzt markiert. Füge ihn dort ein, wo die Website danach fragt.
recovery-codes-show = Alle zeigen
recovery-codes-hide = Verbergen
recovery-codes-add = Neue Codes
recovery-code-used = benutzt
recovery-codes-few-left = { $count ->
        [one] Nur noch { $count } Wiederherstellungscode. Neue gibt es in den Sicherheitseinstellungen der Website.
       *[other] Nur noch { $count } Wiederherstellungscodes. Neue gibt es in den Sicherheitseinstellungen der Website.
    }
recovery-codes-none-left = Alle Wiederherstellungscodes sind benutzt. Neue gibt es in den Sicherheitseinstellungen der Website.
recovery-codes-none = Dieses Konto hat keine Wiederherstellungscodes. Füge die der Website hinzu.
recovery-codes-too-many = Ein Konto speichert höchstens { $limit } Wiederherstellungscodes. Gib nur die einer Website an.
recovery-codes-text-too-long = Dieser Text ist mit über 200 kB zu lang für Wiederherstellungscodes. Kopiere nur den Teil mit den Codes.
recovery-codes-not-found = Keine Wiederherstellungscodes gefunden. Setze jeden Code in eine eigene Zeile. Eine Wortfolge gehört in die Notiz.
recovery-codes-not-text = Diese Datei ist kein reiner Text in UTF-8. Ist es ein PDF oder Dokument, öffne es und kopiere die Codes.
cli-recovery-code-unsure = In Zeile { $line } steht vielleicht ein Code; er wurde nicht hinzugefügt. Falls es einer ist, nimm --force.
cli-recovery-code-question = Ist „{ $text }“ ein Wiederherstellungscode?
cli-recovery-codes-question = { $count ->
        [one] { $count } Code speichern?
       *[other] { $count } Codes speichern?
    }
cli-recovery-codes-none-sure = Nichts wurde hinzugefügt, weil nichts sicher ein Wiederherstellungscode war.

## Tidying: tags, dates and duplicates

tag-menu = Optionen für den Tag { $tag }
tag-rename = Tag umbenennen
tag-rename-hint = Er ändert sich bei allen Konten. Der Name eines anderen Tags führt beide zusammen.
tag-name = Name des Tags
tag-remove = Tag entfernen
tag-renamed = { $count ->
        [one] Tag bei { $count } Konto umbenannt.
       *[other] Tag bei { $count } Konten umbenannt.
    }
tag-removed = { $count ->
        [one] Tag von { $count } Konto entfernt.
       *[other] Tag von { $count } Konten entfernt.
    }
tag-empty = Ein Tag braucht einen Namen.
tag-unknown = Kein Konto hat diesen Tag. Prüfe die Schreibweise.
cli-no-tags = Kein Konto hat einen Tag.
date-added = Hinzugefügt am { $date }
date-used = Hier zuletzt benutzt am { $date }
date-deleted = Gelöscht am { $date }
filter-duplicates = Duplikate
duplicate-name-mark = { $number } von { $total } gleichnamigen
duplicate-key-mark = Schlüssel doppelt
duplicates-compare = Duplikate vergleichen
duplicates-title = Welches willst du behalten?
duplicates-same-key = Sie haben denselben Schlüssel, eines genügt. Es übernimmt Tags und Websites der anderen, die in den Papierkorb kommen. Hat es selbst eine Notiz oder Wiederherstellungscodes, stehen die der anderen unter Frühere Fassungen.
duplicates-other-keys = Die Schlüssel sind verschieden, und meist gilt nur der neueste. Melde dich mit einem Code an, bevor du wählst. Die anderen kommen in den Papierkorb.
duplicates-keep = Nur dieses
duplicates-keep-all = Alle behalten
duplicates-trashed = { $count ->
        [one] { $count } Duplikat ist im Papierkorb.
       *[other] { $count } Duplikate sind im Papierkorb.
    }

## The phone

phone = Handy
phone-intro = Sieh, welche Konten auf deinem Handy fehlen, und übertrage neue in beide Richtungen. Gelöscht wird auf keiner Seite etwas.
phone-with-folder = Aegis, Ente, Stratum oder 2FAS
phone-with-folder-hint = Lass die App in einen Ordner sichern, den Syncthing oder ein Cloud-Laufwerk auf diesen Computer bringt. In 2FAS exportierst du von Hand dorthin.
phone-without-folder = Jede andere App
phone-without-folder-hint = Vergleiche einmal mit ihrem Export. Wähle in Google Authenticator „Konten übertragen“ und halte die QR-Codes vor die Kamera oder öffne Bilder davon.
phone-open-export = Export öffnen
phone-follow = Den Backups folgen
phone-follow-hint = Wähle den Ordner, in dem die Backups des Handys ankommen. Countersign liest ihn nur und speichert ihr Passwort in deinem Tresor.
phone-folder-example = ~/Sync/Aegis
phone-password = Passwort der Backups
phone-password-example = Falls sie eines haben
phone-follow-start = Folgen
phone-enter-password = Eingeben
phone-change = Ändern
phone-stop = Nicht mehr folgen
phone-forget = Vergessen
phone-following = Folgt { $path }.
phone-not-followed = Es wird keinem Handy-Ordner gefolgt.
phone-compared-once = Spätere Änderungen am Handy zeigen sich erst beim nächsten Vergleich.
phone-backup-age = { $count ->
        [0] Das neueste Backup des Handys ist vom { $time }, weniger als einen Tag alt.
        [one] Das neueste Backup des Handys ist vom { $time }, einen Tag alt.
       *[other] Das neueste Backup des Handys ist vom { $time }, { $count } Tage alt.
    }
phone-on-both = { $count ->
        [one] { $count } Konto ist auf beiden.
       *[other] { $count } Konten sind auf beiden.
    }
phone-in-step = Dein Handy ist auf demselben Stand.
phone-only-there = Nur auf dem Handy
phone-only-here = Nur hier
phone-differing = Gleiches Konto, andere Codes
phone-differing-hint = Schlüssel oder Einstellungen weichen ab, also nimmt die Website wohl nur die Codes einer Seite an. Probiere beide und übernimm das passende Konto.
phone-deleted-here = Hier gelöscht
phone-deleted-hint = Das Handy hat diese noch; sie werden nicht wieder angeboten. Willst du eines zurück, hole es aus dem Papierkorb oder importiere das Backup.
phone-here = Hier
phone-send = Ans Handy senden
phone-send-one = Senden
phone-send-hint = Scanne die QR-Codes nacheinander in der App auf dem Handy, oder speichere eine Datei und importiere sie dort.
phone-only-by-file = Per QR-Code kommt dieses nicht in die App. Nimm eine Datei.
phone-counter-warning = Ein zählerbasiertes Konto auf zwei Geräten wiederholt Codes, die die Website ablehnt. Nutze es nur auf einem.
phone-has-it = Auf dem Handy
phone-lacks-it = Nicht auf dem Handy. Senden
phone-has-all = Das Handy hat alle diese Konten, es gibt also nichts zu exportieren.
phone-offer = Neu auf deinem Handy: { $names }.
phone-put-on = Auch aufs Handy
phone-put-on-offer = Willst du { $title } auch auf dem Handy haben?
phone-folder-away = Der Ordner { $path } ist nicht erreichbar. Prüfe den Namen oder verbinde das Laufwerk.
phone-no-backup = In { $path } liegt noch kein Backup von Aegis, 2FAS, Ente oder Stratum. Erstelle eines in der App und warte auf die Synchronisierung.
phone-needs-password = Das Handy-Backup { $name } ist verschlüsselt und braucht sein Passwort.
phone-wrong-password = Das Passwort öffnet das Handy-Backup { $name } nicht. Vielleicht wurde es in der App geändert, oder die Datei ist unvollständig.
phone-unreadable = Das Handy-Backup { $name } ist nicht lesbar, daher bleibt alles, wie es ist. Wird es noch synchronisiert, wird es danach gelesen. { $cause }
phone-unknown = Über dein Handy ist noch nichts bekannt. Nutze „countersign phone follow ORDNER“ oder „countersign phone compare DATEI“.
phone-not-encrypted = Die Sicherung { $name } hat kein Passwort, obwohl du eines angegeben hast, und wurde nicht benutzt. Ist sie von deinem Handy, folge dem Ordner erneut ohne Passwort.
phone-compared-on = Am { $date } mit einem Export verglichen.
phone-counters-raised = { $count ->
        [one] { $count } Zähler wurde auf den Stand des Handys erhöht.
       *[other] { $count } Zähler wurden auf den Stand des Handys erhöht.
    }
phone-folder-is-read-only = Dieser Ordner enthält die Sicherungen deines Handys. Dort könnte die Datei als eine gelten oder eine ersetzen. Wähle einen anderen Ordner.
cli-try-phone-password = Gib es mit „countersign phone follow ORDNER --import-password-file DATEI“ an.
cli-phone-is-followed = Es wird schon einem Ordner gefolgt. Nutze „countersign phone status“ oder beende das mit „countersign phone follow --none“.
cli-phone-deleted = { $count ->
        [one] { $count } hier gelöschtes Konto bleibt nur auf dem Handy.
       *[other] { $count } hier gelöschte Konten bleiben nur auf dem Handy.
    }
cli-export-counts-here = Ein zählerbasiertes Konto auf zwei Geräten wiederholt Codes. Um es trotzdem zu senden, gib --with-counters an.

## Security keys

key-generic-name = Sicherheitsschlüssel
key-mark-touch = { $key }, mit Berührung
key-get-code = Abrufen
key-touch = Berühre deinen Sicherheitsschlüssel, wenn er blinkt.
key-by-touch = mit Berührung
key-touch-or-leave = Berühre den Schlüssel, wenn er blinkt. Zum Abbrechen zieh ihn stattdessen ab.
key-spare-differs = Der Ersatzschlüssel hat ein Konto mit diesem Namen, das andere Codes liefert. Entferne es zuerst.
key-spare-no-counters = Ein Schlüssel verrät seinen Zähler nicht, also würde ein Ersatz benutzte Codes wiederholen.
key-no-service = Sicherheitsschlüssel brauchen den Smartcard-Dienst, und der läuft nicht. Installiere unter Linux das Paket pcscd.
key-denied = Der Smartcard-Dienst lässt diese Sitzung nicht zu. Benutze den Schlüssel direkt am Computer.
key-none = Kein Sicherheitsschlüssel für Codes gefunden. Stecke einen YubiKey oder Nitrokey ein.
key-in-use = Ein anderes Programm belegt den Schlüssel. Ist es GnuPG, führe „gpgconf --kill scdaemon“ aus.
key-pulled-out = Der Sicherheitsschlüssel wurde abgezogen. Stecke ihn ein und versuche es erneut.
key-needs-password = Der Sicherheitsschlüssel braucht zuerst sein Passwort oder seine PIN.
key-wrong-password = Der Sicherheitsschlüssel nimmt dieses Passwort nicht an. Er will sein eigenes, nicht das des Tresors.
key-wrong-pin = { $count ->
        [one] Falsche PIN. Der Schlüssel erlaubt noch { $count } Versuch.
       *[other] Falsche PIN. Der Schlüssel erlaubt noch { $count } Versuche.
    }
key-not-touched = Der Sicherheitsschlüssel wurde nicht rechtzeitig berührt. Versuche es erneut und berühre ihn, wenn er blinkt.
key-cancelled = Das Warten auf den Sicherheitsschlüssel wurde abgebrochen.
key-code-expired = Der Code war schon abgelaufen, als der Schlüssel berührt wurde. Fordere einen neuen an.
key-full = Der Sicherheitsschlüssel ist voll. Entferne zuerst ein Konto von ihm.
key-list-too-long = Dieser Nitrokey hat mehr Namen, als er einem Kartenleser aufzählen kann. Kürze oder entferne einige mit Nitrokeys eigener App.
key-name-taken = Der Schlüssel hat schon ein Konto mit diesem Namen, und es bleibt unverändert. Entferne es oder benenne dieses um.
key-account-gone = Dieses Konto ist nicht mehr auf dem Sicherheitsschlüssel.
key-account-unchangeable = Dieses Konto liegt auf einem Sicherheitsschlüssel und lässt sich hier nicht ändern. Sein Menü zeigt, was möglich ist.
key-other-code = Der Schlüssel lieferte für dieses Konto einen falschen Code, darum wurde es wieder entfernt. Nutze es weiter aus dem Tresor.
key-unconfirmed = Es wurde geschrieben, aber nicht geprüft. Vergleiche seine Codes mit denen des Tresors, bevor du dich darauf verlässt. { $cause }
key-cannot-hold = Der Schlüssel kann dieses Konto nicht aufnehmen. { $reason }
key-no-such-kind = Er kennt keine Konten der Art „{ $kind }“.
key-no-such-digits = Seine Codes haben 6 bis 8 Ziffern.
key-no-sha512 = Ein Nitrokey kennt kein SHA512.
key-no-time-offset = Er hat keinen Platz für einen Zeitversatz.
key-no-such-counter = Der Zähler ist zu hoch.
key-other-period = Sein Name dort steht für eine andere Dauer.
key-name-length = Es braucht einen Namen, der mit dem Anbieter höchstens { $limit } Bytes lang ist.
key-bad-reply = Die Antwort des Sicherheitsschlüssels ist nicht lesbar. Stecke ihn neu ein.
key-failed = Der Sicherheitsschlüssel meldet den Fehler { $status }. Stecke ihn neu ein.
key-is-locked = { $key } braucht sein Passwort, um seine Konten zu zeigen.
key-has-pin = { $key } hat vielleicht weitere Konten hinter seiner PIN.
key-password-hint = Gib das Passwort ein, das die Konten dieses Schlüssels schützt.
key-pin-hint = { $count ->
        [one] Gib die PIN dieses Schlüssels ein. Es bleibt { $count } Versuch.
       *[other] Gib die PIN dieses Schlüssels ein. Es bleiben { $count } Versuche.
    }
key-remember = Im Tresor merken
key-password-forget = Passwort oder PIN vergessen
key-password-forgotten = Der Tresor bewahrt das Passwort des Schlüssels nicht mehr auf.
key-put = Auf Sicherheitsschlüssel legen
key-put-hint = { $key } gibt nie ein Geheimnis zurück, darum behält der Tresor seine Kopie.
key-with-touch = Vor jedem Code eine Berührung verlangen
key-write = { $count ->
        [one] { $count } schreiben
       *[other] { $count } schreiben
    }
key-writing = Wird geschrieben. Berühre den Schlüssel, sooft er blinkt. Zum Abbrechen zieh ihn ab.
key-put-checked = Geschrieben und geprüft.
key-put-done = { $count ->
        [one] { $count } Konto ist auf { $key } und lieferte den richtigen Code. Der Tresor behält seine Kopie.
       *[other] { $count } Konten sind auf { $key } und lieferten die richtigen Codes. Der Tresor behält seine Kopien.
    }
key-plug-in = Stecke den Sicherheitsschlüssel ein.
key-plug-in-other = Stecke den anderen Schlüssel ein. Du kannst diesen vorher abziehen.
key-spare = Ersatzschlüssel anlegen
key-spare-hint = { $first } hat diese Konten, und auf { $key } fehlen sie.
key-spare-whole = { $key } hat ein Konto zu jedem Namen, den { $first } zeigt.
key-not-in-vault = Der Tresor hat es nicht. Richte es auf seiner Website neu ein und bewahre es diesmal im Tresor auf.
key-remove = Vom Schlüssel entfernen
key-remove-question = { $title } von { $key } löschen?
key-removed = { $title } ist vom Schlüssel entfernt.
key-copy-sure = Der Tresor hat dieses Konto auch und liefert dieselben Codes.
key-copy-by-name = Der Tresor hat ein Konto mit diesem Namen, aber vielleicht mit anderem Geheimnis. Vergleiche zuerst je einen Code.
key-copy-missing = Das ist vielleicht die einzige Kopie, denn der Tresor hat es nicht. Ohne anderen Zugang wärst du von der Website ausgesperrt.
gate-for-key-writing = Das kopiert Geheimnisse auf einen Sicherheitsschlüssel.
gate-for-key-erasing = Das löscht ein Konto endgültig vom Schlüssel.
doctor-security-keys = Sicherheitsschlüssel
doctor-no-security-key = Der Smartcard-Dienst läuft, und kein Schlüssel ist eingesteckt.
cli-key-password-needed = Der Sicherheitsschlüssel braucht sein Passwort. Gib es mit --key-password-file an.
cli-key-has-pin = Der Schlüssel hat vielleicht weitere Konten hinter seiner PIN. Gib sie mit --key-password-file an.
cli-key-no-match = Kein Konto auf dem Schlüssel passt. „countersign security-key list“ zeigt alle.
cli-key-several = Mehrere Schlüssel sind eingesteckt. Wähle einen mit --reader und einem Teil des Lesernamens:
cli-prompt-security-key-password = Passwort von { $key }:
