# Machine-made translation of the English catalogue. No native speaker has reviewed it.

app-name = Countersign
app-no-home = Il n’y a pas de dossier personnel où garder les sauvegardes et les paramètres. Définissez la variable HOME.

## Files

file-read-failed = Impossible de lire { $path } : { $cause }
file-write-failed = Impossible d’écrire { $path } : { $cause }
file-too-large = { $path } dépasse la limite de { $limit } Mio. Vérifiez qu’il s’agit du bon fichier.
file-outside-flatpak = Le Flatpak ne peut pas atteindre { $path }. Choisissez-le dans le sélecteur de fichiers de la fenêtre, ou autorisez son dossier avec « flatpak override --user --filesystem=DOSSIER app.countersign.Countersign ».
cause-not-found = il n’existe pas. Vérifiez son nom.
cause-exists = il existe déjà et ne sera pas écrasé. Choisissez un autre nom.
cause-cut-off = son disque semble débranché. Branchez-le et réessayez.
cause-permission = permission refusée. Vérifiez à qui appartiennent le fichier et son dossier.
cause-folder = c’est un dossier. Choisissez un fichier.
cause-disk-full = le disque est plein. Libérez de l’espace et réessayez.
cause-read-only = le disque est en lecture seule. Autorisez l’écriture et réessayez.
cause-read-back = le disque a renvoyé d’autres données que celles écrites
cause-other = { $detail }. Vérifiez le chemin et le disque, puis réessayez.

## Codes and accounts

otp-unsupported-algorithm = Algorithme non pris en charge. Utilisez SHA1, SHA256 ou SHA512.
otp-digits-out-of-range = Nombre de chiffres hors limites. Un code a de 1 à 10 chiffres.
otp-period-out-of-range = Période hors limites. Il faut un nombre entier de secondes, 1 ou plus.
otp-counter-out-of-range = Compteur hors limites. Il faut un nombre entier, 0 ou plus.
kind-totp = Temporel
kind-hotp = À compteur
kind-steam = Steam
kind-motp = mOTP
kind-yandex = Yandex
kind-ocra = OCRA
kind-tiqr = Tiqr
kind-keyfile = Fichier de clé
kind-tinyauth = Tinyauth
kind-authen = Authen
kind-titan = Titan
kind-unknown = Countersign plus récent requis
account-unnamed = Sans nom
account-label-too-long = Un nom ou une étiquette dépasse { $limit } caractères. Raccourcissez ce texte.
account-note-too-long = La note dépasse { $limit } caractères. Raccourcissez-la.
account-bad-site = Un site est un hôte comme example.com, une adresse web, ou *.example.com pour tout un domaine à un seul propriétaire.
account-pin-needed = Ce compte a besoin de son PIN pour donner un code.
account-yandex-key-length = Une clé Yandex a 26 ou 42 caractères. Copiez-la en entier.
account-yandex-checksum = Cette clé Yandex contient une faute de frappe : sa somme de contrôle ne correspond pas. Comparez-la lettre par lettre ou scannez le code QR.
account-yandex-pin-length = Cette clé Yandex va avec un PIN de { $length } chiffres. Saisissez le PIN que vous avez choisi chez Yandex.
account-suite-needed = Un compte OCRA a besoin de sa suite, par exemple OCRA-1:HOTP-SHA1-6:QN08.
account-no-such-parameter = Les comptes de type { $kind } ne permettent pas de choisir { $parameter ->
        [algorithm] l’algorithme
        [digits] le nombre de chiffres
        [period] la période
        [suite] la suite
        [challenge] le défi
        [pin] le PIN
       *[counter] le compteur
    }. Omettez ce paramètre ou choisissez un autre type.
account-counter-exhausted = Le compteur de ce compte a atteint son maximum. Configurez de nouveau le compte sur le site.
account-unknown-kind = Ce compte a été créé par une version plus récente de Countersign. Mettez l’application à jour pour l’utiliser.
account-tiqr-has-no-code = Un compte Tiqr se connecte avec le code QR d’un site. Scannez ce code QR ou passez-le à « countersign tiqr login ».
account-keyfile-has-no-code = Un fichier de clé ne donne pas de code. « countersign keyfile packet » affiche ses identifiants.
account-service-has-no-code = Ce compte { $kind } ne donne pas de code. « countersign --help » liste ses commandes.
no-link-for-kind = Ce type de compte n’a ni lien ni code QR lisible par une autre application.
link-lacks-offset = Un lien ne peut pas contenir le décalage d’horloge de ce compte ; les codes de l’autre application seront donc différents.

## The vault

vault-none = Il n’y a pas de coffre à l’emplacement { $path }. Créez-en un avec « countersign init » ou ouvrez l’application.
vault-vanished = Le coffre { $path } est introuvable. S’il est sur un autre disque, branchez ce disque.
vault-exists = { $path } existe déjà et ne sera jamais écrasé. Choisissez un autre emplacement avec --vault.
vault-dangling-link = { $path } passe par un lien rompu : votre coffre est peut-être sur un disque débranché. Branchez-le, ou supprimez le lien pour créer un nouveau coffre.
vault-foreign = { $path } n’est pas un coffre Countersign, ou son début est endommagé. Il a été laissé tel quel.
vault-damaged = Le coffre { $path } est endommagé. Il a été laissé tel quel.
vault-newer = { $path } a été écrit par une version plus récente de Countersign (format { $format }). Mettez l’application à jour pour l’ouvrir.
vault-too-costly = Ce coffre demande plus de mémoire ou de temps qu’aucun vrai coffre ; il n’a donc pas été ouvert. Utilisez une sauvegarde.
vault-full = Le coffre dépasserait 512 Mio ; rien n’a donc été modifié. Videz la corbeille ou utilisez un second coffre.
vault-wrong-password = Mot de passe incorrect. Réessayez ou utilisez votre clé de secours.
vault-empty-password = Le mot de passe est vide. Choisissez-en un.
vault-untypable-password = Le mot de passe contient une tabulation, un saut de ligne ou un autre caractère impossible à saisir. Choisissez-en un autre.
vault-earlier-password = C’est un ancien mot de passe ou une ancienne clé de secours. Un vieux fichier a remplacé le coffre ; saisissez le mot de passe actuel pour le réparer.
vault-no-recovery-key = Ce coffre n’a pas de clé de secours, car il provient d’un export. Utilisez le mot de passe de l’export.
vault-wrong-recovery-key = Ce n’est pas la clé de secours de ce coffre. Vérifiez votre saisie ; chaque nouveau mot de passe s’accompagne aussi d’une nouvelle clé.
vault-malformed-recovery-key = Une clé de secours comporte huit groupes de quatre lettres et chiffres. Vérifiez qu’il n’en manque aucun.
vault-stale-device-key = La clé du trousseau n’ouvre plus le coffre. Utilisez le mot de passe.
vault-rekeyed = Le mot de passe du coffre a été changé ailleurs, ou un autre coffre a pris sa place. Déverrouillez-le de nouveau.
vault-password-changed-elsewhere = Le mot de passe a été changé sur un autre ordinateur. Saisissez le nouveau. Les changements faits ici sont conservés.
vault-displaced = Votre saisie ouvre votre coffre, mais un autre a remplacé son fichier. Saisissez le mot de passe de celui-ci pour fusionner les deux.
vault-online-only = { $path } n’est qu’en ligne. Dans votre application de synchronisation, choisissez de le garder sur cet ordinateur.
vault-not-there-yet = Il n’y a pas de coffre dans { $path }. Vérifiez le chemin, ou attendez que la synchronisation apporte le fichier.
vault-occupied = Un autre fichier occupe déjà l’emplacement { $path } ; le coffre n’a donc pas été déplacé.
vault-already-there = Le coffre se trouve déjà à l’emplacement { $path }.
vault-busy = Un autre programme enregistre le coffre depuis 30 secondes. Laissez-le finir ou arrêtez-le, puis réessayez.
vault-account-gone = Ce compte vient d’être effacé. Une sauvegarde permet de le récupérer.
vault-no-backups = Cet ordinateur n’a aucune sauvegarde de ce coffre. Restaurez-le depuis votre dossier de sauvegarde.
vault-no-backups-there = { $path } ne contient aucune sauvegarde. Branchez son disque ou choisissez un autre dossier.
vault-is-backup = { $path } sert à restaurer et ne peut pas être ouvert comme coffre.
vault-not-a-folder = Il n’y a pas de dossier à { $path }. Branchez son disque, ou créez-y d’abord le dossier.
vault-folder-away = Le dossier de sauvegarde { $path } est déconnecté ou ne contient plus ses sauvegardes. Branchez son disque ou choisissez à nouveau le dossier.
vault-other-key = Cette sauvegarde appartient à un autre coffre et demande son propre mot de passe.
vault-set-aside = Le fichier endommagé est conservé sous { $path }.
vault-also-at = Un fichier de ce coffre se trouve aussi à { $path }. Si c’est celui que vous synchronisez, ouvrez-le plutôt.
no-recovery-key = Ce coffre n’a pas de clé de secours.
make-recovery-key = Créer
backup-folder = Dossier de sauvegarde
backup-folder-hint = Choisissez un dossier sur un autre disque, comme une clé USB ou un NAS. Une sauvegarde chiffrée y est faite après chaque changement, ou dès qu’il est rebranché.
backup-folder-example = /media/usb
back-up-now = Sauvegarder
backup-made = La sauvegarde a été enregistrée et vérifiée.
backup-same-disk = Non sauvegardé : { $path } est sur le même disque que le coffre, et n’aide que s’il est synchronisé ailleurs.
backup-stop = Ne plus sauvegarder là
backup-stopped = Plus aucune sauvegarde n’ira dans ce dossier. Celles qui y sont restent.
backup-last = La dernière sauvegarde dans { $path } a été vérifiée le { $time }.
backup-waits = Les modifications suivantes ne sont pas encore sauvegardées. Branchez le disque, ou rechoisissez le dossier s’il a été vidé.
backup-failed = La sauvegarde suivante a échoué : { $cause }
backup-no-folder = Non sauvegardé : aucun dossier de sauvegarde n’est choisi.
backup-offer = Si ce disque lâche, vos comptes sont perdus. Sauvegardez-les sur un autre.
backup-set-up = Choisir
backup-put-off = Redemander dans un mois
backup-stale = Vos derniers changements ne sont pas sauvegardés.
backup-away = Ce dossier est déconnecté ou ne contient plus ses sauvegardes.
backup-folder-none = Aucun pour l’instant. Choisissez-en un sur un autre disque.
backup-folder-has-old-password = Tant que le dossier de sauvegarde n’est pas branché, l’ancien mot de passe et l’ancienne clé de secours y ouvrent les sauvegardes.
backups-untidy = D’anciennes sauvegardes n’ont pu être supprimées ou rechiffrées avec le nouveau mot de passe. { $cause }
backup-go-on-offer = Continuer à sauvegarder dans { $path } ?
backup-go-on = Sauvegarder là
backed-up = Sauvegardé
not-backed-up = Non sauvegardé
backup-nothing-yet = Rien à sauvegarder
backup-folder-is-away = Dossier de sauvegarde absent
loss-none = Si ce disque lâchait maintenant, vous ne perdriez rien.
loss-all = Si ce disque lâchait maintenant, vous perdriez tous vos comptes.
loss-all-but-synced = Si ce disque lâchait maintenant, il ne resterait que ce qui est synchronisé sur vos autres ordinateurs.
loss-changes = Si ce disque lâchait maintenant, vous perdriez tout changement depuis le { $time }.
loss-names = Si ce disque lâchait maintenant, vous perdriez { $names }, et tout autre changement depuis le { $time }.
loss-unknown = Rien n’a changé depuis la dernière sauvegarde. Branchez son disque pour vérifier qu’elle y est encore.
restore-title = Restaurer une sauvegarde
restore-hint = Choisissez votre dossier de sauvegarde, sur une clé USB, un NAS ou un cloud.
restore-password = Saisissez le mot de passe qu’avait le coffre, ou sa clé de secours.
restore-damaged = La sauvegarde du { $time } est endommagée : vos derniers changements peuvent manquer et des compteurs être en retard.
restore-other-vault = Ce dossier contient aussi un autre coffre, qui n’a pas été restauré : { $path }
history-title = Versions précédentes
history-hint = Les anciennes clés, PIN et notes restent ici jusqu’à leur effacement. En restaurer une garde aussi l’actuelle.
not-spoken = affiché seulement à l’écran
history-empty = { $title } n’a pas de version précédente.
history-conflict = Issue d’un conflit
history-differs = Différences : { $parts }
history-parameters = Paramètres
history-offset = Décalage horaire
history-restored = Cette version est restaurée. Celle qu’elle remplace est conservée.
history-erase = Tout effacer
history-erase-question = Effacer les versions précédentes de { $title } ?
history-erase-hint = Elles sont effacées sur tous vos ordinateurs. Les anciennes sauvegardes les gardent jusqu’à un an.
history-erased = { $count ->
        [one] { $count } version précédente effacée.
       *[other] { $count } versions précédentes effacées.
    }
merge-was-behind = Il manquait au fichier du coffre des changements faits sur cet ordinateur. Countersign les a réintégrés.
merge-place-computer = sur votre autre ordinateur
merge-place-file = dans l’autre fichier
merge-added = { $count ->
        [one] { $names } a été ajouté { $place }.
       *[other] { $names } ont été ajoutés { $place }.
    }
merge-changed = { $count ->
        [one] { $names } a été modifié { $place }.
       *[other] { $names } ont été modifiés { $place }.
    }
merge-deleted = { $count ->
        [one] { $names } a été supprimé { $place }.
       *[other] { $names } ont été supprimés { $place }.
    }
names-and = { $names } et { $last }
names-and-more = { $names } et { $count } autres
unmerged-other-vault = Un autre de vos coffres peut contenir des comptes qui manquent ici, ou des compteurs plus élevés.
unmerged-other-password = Un autre fichier de ce coffre a un mot de passe différent et peut contenir des comptes qui manquent ici.
unmerged-old-password = Un fichier avec votre ancien mot de passe ou clé de secours contient des changements, qui n’ont pas été fusionnés.
unmerged-old-password-names = Un fichier avec votre ancien mot de passe ou clé de secours modifie { $names }, et n’a pas été fusionné.
merge-hint-old-password = Ne fusionnez ces changements que s’ils sont de vous. Votre autre ordinateur synchronise les siens dès qu’il est déverrouillé avec le nouveau mot de passe.
merge-conflict-files = { $count ->
        [one] Un fichier en conflit a été fusionné.
       *[other] { $count } fichiers en conflit ont été fusionnés.
    }
merge-conflicts = Une clé ou une note de { $names } a changé des deux côtés ; l’autre version est dans la corbeille.
merge-later-password = Le coffre s’ouvre désormais avec le plus récent de ses deux mots de passe, ou la clé de secours associée.
merge-unsaved = Le résultat n’est pas encore enregistré. { $cause }
merge-nothing-new = Ce fichier ne contient rien de nouveau.
merge = Fusionner
merge-title = Fusionner l’autre fichier
merge-hint = Saisissez le mot de passe avec lequel ce fichier a été enregistré.
merge-password = Mot de passe de ce fichier
merge-give-up = Mettre de côté
merge-given-up = La question ne reviendra pas. Le fichier est conservé sous { $path }.
sync-title = Synchroniser avec d’autres ordinateurs
sync-hint = Sur chaque ordinateur, choisissez le dossier que Syncthing, Nextcloud ou Dropbox synchronise. Le premier y met son coffre, les autres le rejoignent.
sync-use-folder = Synchroniser
sync-not-set-up = Non configuré
sync-folder-is = Le coffre est dans { $path }.
sync-last-changes = Dernier changement de { $name } : { $time }
sync-no-changes = Aucun changement n’est encore venu d’un autre ordinateur.
sync-join-title = Ce dossier contient un coffre
sync-join-hint = Rejoignez-le le mot de passe de votre autre ordinateur, qui servira ensuite ici aussi.
sync-join-password = Mot de passe de ce coffre
sync-join = Rejoindre
sync-bring = Emporter les comptes de cet ordinateur
sync-left-behind = Ils restent dans { $path }.
location-same-vault = Ce fichier appartient au coffre que vous utilisez déjà. Déverrouillez-le d’abord, puis choisissez le dossier dans Sauvegarde et synchro.
location-open-title = Ouvrir un coffre existant
location-open-hint = Choisissez son fichier, par exemple dans un dossier synchronisé avec votre autre ordinateur.
location-folder-example = ~/Sync
location-file-example = ~/Sync/vault.countersign
location-browse = Parcourir
location-now = Le coffre se trouve à l’emplacement { $path }.
settings-unreadable = Dans { $path }, la ligne { $line } n’est pas du TOML valide : seules les lignes valides s’appliquent. Corrigez-la.
settings-bad-values = Dans { $path }, ces valeurs sont remplacées par celles par défaut : { $keys }. Corrigez-les ou retirez-les.
settings-misspelt = Dans { $path }, « { $key } » est sans effet. Si vous vouliez dire « { $meant } », écrivez-le en haut du fichier.
settings-lost-offset = Le décalage de { $seconds } s, absent des paramètres, s’applique toujours. Redéfinissez-le, ou mettez-le à 0.
settings-lost-vault = Les réglages ne désignent plus le coffre : celui de { $path } reste utilisé. Changez un réglage pour le garder, ou lancez « countersign vault use FICHIER ».

## Links, pictures and files

format-missing-secret = Secret manquant : il n’y a pas de clé ici. Recopiez en entier le lien ou la clé depuis le site.
format-placeholder = Secret manquant : un mot comme « null » tient lieu de clé. Récupérez la clé sur le site ou dans l’autre application.
format-not-base32 = Le secret n’est pas en base32. Une clé ne contient que les lettres A à Z et les chiffres 2 à 7 ; cherchez des O, I et B pris pour des 0, 1 et 8.
format-remains-of-link = Cette clé ressemble à un lien qui a perdu sa ponctuation, et peut-être ses réglages. Copiez de nouveau le lien entier depuis le site.
format-looks-like-hex = Le secret n’est pas en base32, mais ressemble à de l’hexadécimal. Si c’est le cas, choisissez Hex dans les options du formulaire, ou ajoutez-le avec --hex.
format-is-code = C’est un code à usage unique, pas une clé. La clé compte au moins 16 lettres et chiffres, et figure souvent sous « Impossible de scanner ? ».
format-not-hex = Le secret n’est pas en hexadécimal. Il faut un nombre pair de caractères de 0 à 9 et de A à F.
format-key-too-short = La clé est trop courte. Copiez-la en entier depuis le site.
format-key-too-long = La clé dépasse { $limit } octets. Vérifiez que seule la clé a été copiée.
format-unsupported-kind = Type de compte non pris en charge. Vous pouvez ajouter des comptes TOTP, HOTP, Steam, mOTP et Yandex.
format-unknown-parameter = « { $name } » n’est pas pris en charge : il change les codes d’une façon que Countersign ne calcule pas. Gardez ce compte dans l’autre application.
format-contradiction = Le lien donne deux valeurs différentes pour « { $name } ». Retirez la mauvaise, ou recopiez le lien.
format-two-step = Ceci est un lien en deux étapes, qui ne contient que la moitié de la clé. Scannez-le ou collez-le seul dans la fenêtre, ou donnez-le à « countersign add ».
format-two-step-limits = Ce lien en deux étapes demande des tailles ou une difficulté qu’aucun serveur n’utilise. Scannez à nouveau le code QR du site.
format-own-app = Cela ne fonctionne que dans l’application du service. Sur le site, choisissez de configurer une autre application d’authentification.
format-not-a-link = Ce n’est pas un lien otpauth.
format-transfer-cut-short = Les données de migration sont tronquées ou endommagées. Scannez de nouveau le code QR, ou copiez son lien en entier.
format-trashed = Ce compte était dans la corbeille de l’application d’origine.
format-leftover = Quelque chose ici ressemble à une clé, mais n’a pas été importé. Si c’en est une, ajoutez-la séparément.
format-leftover-in = Son champ ou sa colonne « { $field } » ressemble à une clé, mais n’a pas été importé. Si c’en est une, ajoutez-la séparément.
format-more-leftovers = Autres valeurs qui ressemblent à des clés et n’ont pas été importées : { $count }.
format-damaged-record = Cette entrée est endommagée. Exportez-la de nouveau depuis l’autre application.
format-not-decrypted = Sa clé n’a pas été déchiffrée : elle a un autre mot de passe, ou elle est endommagée. Réessayez avec un ancien mot de passe.
format-key-elsewhere = Il ne fait que renvoyer à une clé gardée ailleurs. Importez l’enregistrement qui contient la clé.
format-unread-picture = Son code QR n’a pas pu être lu. Ouvrez le fichier et scannez l’écran, ou exportez sous une autre forme.
format-no-accounts = Cet export ne contient aucun compte avec des codes à usage unique. Vérifiez que vous avez exporté le bon coffre.
format-no-key-column = Ce tableau semble contenir des clés, mais aucun en-tête ne l’indique. Intitulez la colonne des clés « secret » et celle des noms « issuer », puis importez-le de nouveau.
format-not-utf8 = Ce n’est ni une image, ni un fichier de clé, ni un export connu de Countersign, ni du texte UTF-8. Si c’est du texte, enregistrez-le en UTF-8 (dans Excel, « CSV UTF-8 ») et réessayez.
format-foreign = { $kind ->
        [pdf] Ceci est un PDF, que Countersign ne lit pas. Ouvrez-le et scannez son code QR à l’écran, ou copiez sa clé.
        [heic] Ceci est une image HEIC, que Countersign ne lit pas. Enregistrez-la en JPEG ou PNG, ou ouvrez-la et scannez l’écran.
        [avif] Ceci est une image AVIF, que Countersign ne lit pas. Enregistrez-la en JPEG ou PNG, ou ouvrez-la et scannez l’écran.
        [picture] Countersign ne lit pas ce type d’image. Enregistrez-la en JPEG ou PNG, ou ouvrez-la et scannez l’écran.
        [video] Ceci est un fichier vidéo ou audio. Mettez-le en pause sur le code QR et scannez l’écran.
        [microsoft] Ceci est la base de données de Microsoft Authenticator, que Countersign ne lit pas. Importez-la dans Aegis sur le téléphone rooté et exportez depuis Aegis, ou reconfigurez chaque site.
        [sqlite] Ceci est une base de données SQLite, que Countersign ne lit pas. Dans son application, exportez sous forme de liens otpauth, de CSV ou de codes QR.
        [document] Ceci est un document bureautique. Enregistrez un tableur en CSV et un texte en texte brut, ou ouvrez-le et scannez l’écran.
        [archive] Ceci est une archive d’un autre type que ZIP. Décompressez-la et importez les fichiers qu’elle contient.
        [encrypted] Ce fichier a été chiffré avec OpenSSL ou age. Déchiffrez-le d’abord avec ce programme.
        [pskc] Ce conteneur de clés suit un brouillon de PSKC, ou une version ultérieure. Demandez au fournisseur du PSKC 1.0 (RFC 6030) ou du CSV.
       *[page] Cette page web ne contient ni lien otpauth ni code QR. Ouvrez-la dans un navigateur et scannez l’écran.
    }
format-svg-not-drawn = Ce SVG est endommagé, ou trop grand ou trop complexe pour être dessiné. Ouvrez-le et scannez l’écran.
format-malformed = Le fichier est endommagé ou tronqué à la ligne { $line }. Exportez-le de nouveau.
format-damaged = Le fichier est endommagé ou tronqué. Exportez-le de nouveau.
format-password-required = Le fichier est chiffré : il faut son mot de passe.
format-may-need-password = Countersign ne reconnaît pas ce fichier. S’il s’agit d’une ancienne sauvegarde andOTP chiffrée, indiquez son mot de passe avec --import-password-file ou lorsqu’il est demandé.
format-not-old-andotp = Le mot de passe est faux, ou Countersign ne reconnaît pas ce fichier : il n’a été essayé que comme ancienne sauvegarde andOTP. Si c’est la base d’une autre application, exportez depuis celle-ci.
format-wrong-password = Le mot de passe est incorrect ou le fichier est endommagé. Les espaces et les majuscules comptent ; réessayez.
format-shared-key-required = Le fichier est chiffré avec une clé que le fournisseur envoie séparément. Saisissez cette clé, en hexadécimal, comme mot de passe.
format-wrong-shared-key = Le mot de passe est incorrect, ou le fichier est endommagé. Ce fichier demande la clé partagée du fournisseur, en 32, 48 ou 64 chiffres hexadécimaux.
format-wrong-password-or-key-file = Le mot de passe est incorrect, ou le fichier de clé est incorrect ou absent. Si la base de données demande une clé matérielle, exportez-la plutôt en XML depuis KeePass.
format-inner-database = Le module KeePassOTP garde ses clés dans une seconde base à l’intérieur de celle-ci, encore verrouillée. Saisissez son propre mot de passe lorsqu’il est demandé.
format-inner-key-missing = Sa clé est dans la base propre à KeePassOTP, et n’y a pas été trouvée. Copiez son lien otpauth depuis KeePass.
format-picture-in-archive = Les images d’une archive ne sont pas scannées. Extrayez celle-ci et importez-la seule.
format-account-key = Cet export est chiffré avec la clé du compte Bitwarden : aucun mot de passe ne l’ouvre. Refaites l’export en choisissant « Protégé par mot de passe » ou du JSON en clair.
format-pgp = Cet export est chiffré avec PGP. Déchiffrez-le d’abord avec gpg, ou refaites l’export sans PGP.
format-no-manifest = Ce fichier Steam est chiffré. Il ne s’ouvre que si le manifest.json qui le répertorie est dans le même dossier.
format-other-keepass = Cette base de données vient de KeePass 1, ou son format est postérieur à KDBX 4. Ouvrez-la dans KeePassXC et exportez-la en XML.
format-unknown-cipher = Le fichier utilise un chiffrement ou une compression que Countersign ne connaît pas. Exportez-le de nouveau sans chiffrement.
format-unknown-packing = Cette archive ZIP utilise une compression que Countersign ne lit pas, comme LZMA. Décompressez-la, puis importez ses fichiers.
format-newer = Cette sauvegarde a été créée par une version plus récente de Countersign. Mettez l’application à jour pour la lire.
format-too-costly = Ouvrir ce fichier demande bien plus de calculs qu’aucune application n’en prévoit ; cela n’a donc pas été tenté. Exportez-le de nouveau avec les paramètres de chiffrement habituels.
format-out-of-memory = Il n’y a pas assez de mémoire libre pour ouvrir ce fichier. Fermez d’autres programmes ou exportez-le sans chiffrement.
format-too-many-records = Le fichier contient plus de données que Countersign n’en lit à la fois. Exportez-le en plusieurs parties.
format-too-many-keys = Cet élément contient plus de 1 000 liens, et les autres n’ont pas été lus. Enregistrez-les dans un fichier texte et importez-le.
format-too-many-pictures = Le fichier contient plus d’images que Countersign n’en scanne à la fois. Exportez en plusieurs parties, ou en JSON.
format-note-cut = La note de { $entry } a été coupée à { $limit } caractères. Le reste n’est que dans le fichier.
format-too-large-unpacked = Une fois décompressé, il dépasse { $limit } Mio. Exportez-le de nouveau sans les pièces jointes.
format-icons-left-out = { $count ->
        [one] { $count } icône n’a pas pu être lue. Son compte reçoit une initiale colorée.
       *[other] { $count } icônes n’ont pas pu être lues. Leurs comptes reçoivent une initiale colorée.
    }
format-entry-record = entrée { $number }
deriving-key = Déchiffrement du fichier…
format-entry-line = ligne { $number }
format-entry-file = Le fichier
format-entry-block = bloc { $number }
format-entry-account = { $entry }, compte { $number }
format-scratch-codes = Codes de secours :
doubt-about = { $title } : { $doubt }
doubt-mark = Peut-être faux
doubt-in-menu = { $title } – peut-être faux
doubt-title = Ses codes fonctionnent-ils ?
doubt-hint = Connectez-vous avec un code, ou comparez-en un à celui de votre ancienne application. L’avertissement reste jusqu’à ce que vous confirmiez que les codes fonctionnent.
doubt-codes-work = Ils fonctionnent
doubt-not-yet = Pas encore essayé
doubt-cleared = L’avertissement est retiré.
doubt-short-key = La clé est courte : { $bits } bits, alors que les sites en donnent au moins 80. Vérifiez qu’elle a été copiée en entier.
doubt-fortitoken = Cela ressemble à un code d’activation FortiToken. Ce n’est pas une clé, et il ne fonctionne que dans l’application de Fortinet.
doubt-may-be-steam = Il donne des chiffres, mais ressemble à un compte Steam, dont les codes ont des lettres. Dans ce cas, ajoutez sa clé avec le type Steam.
doubt-may-be-hex = La clé a été lue en base32, mais pourrait être en hexadécimal. Essayez un code avant de vous y fier.
doubt-taken-for-steam = Son nom évoque un compte Steam, il donne donc des codes Steam. Si le site demande des chiffres, ajoutez sa clé avec le type TOTP.
doubt-taken-for-hex = La clé n’est pas en base32, et a été lue en hexadécimal. Essayez un code avant de vous y fier.
doubt-setting = Son « { $name } » est inhabituel, et peut changer les codes. Essayez un code avant de vous y fier.
doubt-twice = Sa source contient cette clé deux fois, avec des réglages différents, et les deux ont été importés. Gardez celui dont le code fonctionne.
doubt-uneven = La clé a des espaces irréguliers : des mots ou une autre clé ont pu être lus avec elle. Essayez un code avant de vous y fier.
doubt-may-be-cut = La clé se poursuit peut-être à la ligne suivante de sa source. Si les codes sont faux, ajoutez-la de nouveau en joignant les deux lignes.
doubt-odd-length = La clé a une longueur inhabituelle : il manque peut-être une lettre, ou un mot s’y est glissé. Essayez un code avant de vous y fier.
doubt-words = Cela ressemble à des mots, ou à une clé mêlée de mots. Ne copiez que la clé.
doubt-other = Ses codes sont peut-être faux. Essayez-en un avant de vous y fier.
doubt-more = Autres avertissements de ce genre : { $count }. Essayez un code de chaque compte avant d’abandonner l’autre application.
two-step-title = Inscription en deux étapes
two-step-hint = Le site a envoyé la moitié de la clé. Countersign crée l’autre moitié et l’affiche pour que vous la saisissiez sur le site. Gardez cette page ouverte.
two-step-reply-title = Saisissez ceci sur le site
two-step-type-it = Les codes fonctionneront dès que vous aurez saisi cette réponse sur le site. Elle est aussi gardée dans la note du compte.
two-step-note = Réponse à saisir sur le site pour terminer l’inscription en deux étapes :
format-missing-parts = { $count ->
        [one] Ce transfert comporte { $total } codes QR, et il manque le numéro { $parts }. Ajoutez-le pour obtenir tous les comptes.
       *[other] Ce transfert comporte { $total } codes QR, et il manque les numéros { $parts }. Ajoutez-les pour obtenir tous les comptes.
    }
qr-not-a-picture = Ce n’est pas une image. Utilisez un fichier PNG, JPEG, WebP, GIF ou BMP.
qr-damaged-picture = L’image est endommagée ou tronquée. Enregistrez-la de nouveau.
qr-too-many-pixels = L’image dépasse { $limit } mégapixels. Recadrez-la sur le code QR.
qr-too-long = Ce compte ne tient pas dans un code QR. Raccourcissez son émetteur ou son nom.
intake-no-code = Aucun code QR n’a été trouvé. Vérifiez qu’il est visible en entier, ou agrandissez-le.
intake-unread-code = L’image semble contenir un autre code QR, qui n’a pas pu être lu. Scannez-le séparément, aussi grand que possible.
intake-foreign-code = { $kind ->
        [web] Ce code QR est une adresse web, pas un compte.
        [wifi] Ce code QR correspond à un réseau Wi-Fi, pas à un compte.
        [passkey] Ce code QR correspond à une clé d’accès, qui nécessite un téléphone.
        [vendor] Ce code QR ne fonctionne que dans l’application du service.
       *[other] Ce code QR n’est pas destiné à un authentificateur.
    } Sur le site, choisissez de configurer une application d’authentification.
intake-foreign-text = Ce n’est ni un lien otpauth, ni un lien Tiqr, ni une clé. Copiez le lien ou la clé de configuration depuis le site.
intake-is-recovery-codes = Cela ressemble aux codes de secours d’un site. Choisissez « Garder des codes de secours » dans le menu du compte, ou utilisez « countersign recovery-codes ».
intake-foreign-file = Ce fichier n’est ni une image, ni un fichier de clé, ni un export connu de Countersign. Dans l’autre application, exportez sous forme de liens otpauth, de CSV ou de codes QR.
intake-empty = Le contenu est vide. Vérifiez que l’export ou la copie a bien abouti.
intake-too-many-lines = Le contenu dépasse { $limit } lignes. Divisez-le en fichiers plus petits.
intake-line-too-long = Une ligne dépasse { $limit } Mio. Vérifiez qu’il s’agit du bon fichier.
intake-is-tiqr = Un code QR Tiqr ne s’importe pas. Scannez-le seul dans la fenêtre, ou passez-le à « countersign tiqr enroll » ou « countersign tiqr login ».
intake-several-tiqr = Il y a plusieurs codes QR Tiqr différents. Ne laissez que celui que vous voulez, puis réessayez.
intake-entry-text = le texte
intake-entry-picture = l’image
intake-entry-code = code QR { $number }
skipped-entry = Élément ignoré ({ $entry }) : { $reason }
plain-file-remains = { $path } contient toujours ces clés en clair. Supprimez-le une fois les codes vérifiés.
plain-file-has-more = { $path } contient toujours ces clés en clair, et d’autres éléments non importés ou peut-être incorrects. Gardez-le en lieu sûr jusqu’à vérification.

## Exports

export = Exporter
export-nothing = Ce format ne peut contenir aucun des comptes. Choisissez-en un autre, par exemple la sauvegarde Countersign.
export-left-out = Compte { $title } omis : { $reason }
export-note-left-out = { $title } part sans sa note, car cette application ne garde pas de notes.
export-recovery-codes-left-out = { $title } part sans ses codes de secours, car cette application ne garde pas de notes.
export-no-qr-code = La clé de { $title } est trop longue pour un code QR, et n’est imprimée qu’en texte.
export-no-such-kind = Ce format ne connaît pas son type ({ $kind }).
export-no-such-period = Ce format ne peut pas conserver sa période ; ses codes seraient donc faux.
export-no-such-digits = Ce format n’accepte pas les codes de cette longueur.
export-no-such-algorithm = Cette application n’est connue pour donner des codes justes qu’avec SHA1.
export-no-such-counter = Son compteur est trop élevé pour ce format.
export-pin-needed = Ce format a besoin du PIN du compte. Copiez un code une fois pour le saisir.
export-key-not-hex = Sa clé n’est pas en hexadécimal minuscule ; les autres applications donneraient donc de faux codes.
export-key-length = Cette application refuse une clé de cette longueur.
export-shared-key = { $title } a la même clé que { $first }, et cette application n’en garde qu’un des deux.
export-name-needed = Cette application refuse un compte sans nom. Donnez-lui-en un d’abord.
export-taken-for-steam = Un lien dont l’émetteur est « Steam » est lu comme un compte Steam. Changez d’abord son émetteur.
export-too-long = Il ne tient pas dans un code QR de transfert. Raccourcissez son émetteur ou son nom.
exported = { $count ->
        [one] { $count } compte exporté vers { $path }.
       *[other] { $count } comptes exportés vers { $path }.
    }
export-countersign = Sauvegarde Countersign
export-countersign-detail = Complète et chiffrée. À garder en lieu sûr.
export-aegis = Aegis
export-aegis-detail = Avec étiquettes, notes et icônes. Chiffré ou non.
export-2fas = 2FAS
export-2fas-detail = Une sauvegarde pour l’application 2FAS.
export-ente-detail = Avec étiquettes et notes. Chiffré ou en clair.
export-proton-detail = Avec les notes. Chiffré ou en clair.
export-bitwarden-detail = Sans les notes, et non chiffré.
export-stratum-detail = Avec icônes, sans notes. Chiffré ou en clair.
export-google = Google Authenticator
export-google-detail = Des codes QR à scanner avec un téléphone.
export-otpauth = Liste de liens
export-otpauth-detail = Un fichier texte de liens otpauth, non chiffré.
export-sheet = Feuille à imprimer
export-sheet-detail = Codes QR, clés et notes, à imprimer depuis le navigateur.
export-holds = { $count ->
        [one] { $count } compte sera exporté.
       *[other] { $count } comptes seront exportés.
    }
export-cannot-hold = { $count ->
        [one] { $count } compte est omis
       *[other] { $count } comptes sont omis
    }
export-losses = Avant d’exporter
export-import-as-aegis = Dans l’application, choisissez d’importer depuis Aegis.
export-import-as-ente = Dans l’application, choisissez d’importer un export Ente chiffré.
export-import-as-text = Dans l’application, choisissez d’importer du texte brut.
export-and-more = Et { $count } de plus.
export-encrypt = Protéger par un mot de passe
export-password = Mot de passe du fichier
export-plain-warning = Quiconque obtient ce fichier peut générer vos codes. Supprimez-le dès que vous n’en avez plus besoin.
export-codes-warning = Quiconque voit ces codes QR peut générer vos codes. Vérifiez que personne ne regarde ni ne filme.
export-show-codes = Voir les codes QR
transfer-page = Code QR { $number }/{ $total }
transfer-google-hint = Dans Google Authenticator, ajoutez un code et scannez ce code QR.
sheet-title = Comptes Countersign
sheet-hint = { $count ->
        [one] { $count } compte
       *[other] { $count } comptes
    } au { $date }. Quiconque lit cette feuille peut générer vos codes : gardez-la sous clé. Scannez un code QR avec n’importe quel authentificateur, ou saisissez sa clé.
sheet-digits = { $count ->
        [one] { $count } chiffre
       *[other] { $count } chiffres
    }

## OCRA

ocra-bad-suite = { $part ->
        [hash] Le hachage de la suite n’est ni SHA1, ni SHA256, ni SHA512.
        [digits] La longueur indiquée par la suite n’est ni 0, ni comprise entre 4 et 10.
        [inputs] La dernière partie de la suite doit contenir une question, comme QN08, et peut contenir C, PSHA1, S064 et T1M.
       *[shape] Ce n’est pas une suite OCRA, qui se présente ainsi : OCRA-1:HOTP-SHA1-6:QN08.
    } Copiez la suite exactement comme le service la donne.
ocra-question-missing = Il manque le défi. Saisissez celui que le site affiche.
ocra-question-not-numeric = Ce compte attend un défi composé uniquement de chiffres. Vérifiez-le.
ocra-question-not-hex = Ce compte attend un défi en hexadécimal : 0 à 9 et A à F. Vérifiez-le.
ocra-question-too-long = Le défi dépasse 128 octets. Vérifiez que seul le défi a été copié.
ocra-pin-missing = Ce compte a besoin de son PIN. Saisissez-le aussi.
ocra-session-missing = Ce compte a besoin de données de session. Saisissez-les aussi.
ocra-session-not-hex = Les données de session ne sont pas en hexadécimal : 0 à 9 et A à F. Vérifiez-les.
ocra-session-too-long = Les données de session dépassent les { $limit } octets prévus par la suite. Vérifiez-les.
ocra-server-unproven = La réponse du serveur est incorrecte ; la vôtre n’est donc pas fournie. Vérifiez votre saisie ; si elle est exacte, ne vous fiez pas à ce serveur.
ocra-respond = Répondre
ocra-challenge = Défi ou données à signer
ocra-example-numeric = Jusqu’à { $length } chiffres
ocra-example-hex = Jusqu’à { $length } chiffres hexa
ocra-example-text = Jusqu’à { $length } lettres et chiffres
ocra-pin = PIN
ocra-session = Données de session
ocra-as-text = Texte
ocra-mutual = Authentifier d’abord le serveur
ocra-own-challenge = Défi au serveur
ocra-server-response = Réponse du serveur

## Servers

http-plain = { $host } serait contacté sans chiffrement ; rien n’a donc été envoyé.
http-points-inward = Le serveur renvoie vers { $host }, qui est sur cet ordinateur ou sa liaison locale ; rien n’y a donc été envoyé. Prévenez l’assistance du service.
http-unreachable = { $host } est injoignable. Vérifiez votre connexion.
http-unknown-name = Le nom de { $host } n’a pas pu être résolu. Vérifiez son orthographe, et que vous êtes en ligne.
http-refused = { $host } est injoignable : la connexion a été refusée. Vérifiez le port, et que le serveur fonctionne.
http-silent = Aucune connexion à { $host } n’a abouti en { $seconds } s. Le serveur est peut-être éteint, ou un pare-feu fait obstacle.
http-not-tls = { $host } a répondu sans TLS à la négociation TLS ; rien n’a été envoyé. Vérifiez le port.
http-handshake = La négociation TLS avec { $host } a échoué ; rien n’a été envoyé. Le serveur doit proposer TLS 1.2 ou 1.3 pour ce nom, avec une clé RSA, P-256, P-384 ou Ed25519.
http-certificate-other-name = Le certificat de { $host } porte un autre nom ; rien n’a été envoyé. Utilisez le nom pour lequel il a été émis.
http-certificate-expired = Le certificat de { $host } a expiré ; rien n’a été envoyé. Si la date de cet ordinateur, { $today }, est juste, il en faut un nouveau au serveur.
http-certificate-early = Le certificat de { $host } n’est pas encore valide ; rien n’a été envoyé. Vérifiez la date de cet ordinateur : { $today }.
http-proxy-unreachable = Le proxy { $proxy } est injoignable. Vérifiez le proxy du système, ou HTTPS_PROXY et ALL_PROXY.
http-proxy-unreadable = L’adresse du proxy dans { $variable } est illisible ; rien n’a été envoyé. Commencez-la par http:// ou socks5://, et encodez en % les caractères spéciaux du nom et du mot de passe.
http-proxy-password = Le proxy { $proxy } demande un nom et un mot de passe, ou a refusé les vôtres. Mettez-les dans son adresse : user:password@{ $proxy }.
http-proxy-no-way = Le proxy { $proxy } ne s’est pas connecté à { $host }. Vérifiez cette adresse, et l’éventuel mot de passe du proxy. Un serveur de votre réseau va dans NO_PROXY.
http-proxy-silent = Aucune connexion à { $host } n’a abouti en { $seconds } s par le proxy { $proxy }. Vérifiez que les deux fonctionnent.
http-certificate = Le certificat de { $host } n’est pas reconnu ; rien n’a été envoyé. Si vous savez qu’il est celui du serveur, choisissez son fichier dans Paramètres, Sécurité, Certificats approuvés, ou ajoutez --ca-file à la commande.
http-timeout = { $host } n’a pas répondu dans un délai de { $seconds } s.
http-cut-off = La connexion à { $host } s’est interrompue avant la fin de sa réponse.
http-too-large = { $host } a envoyé une réponse de plus de { $limit } Mio, qui a été écartée. Prévenez l’assistance du service.
http-redirect = { $host } redirige vers { $target } ; cette redirection n’est pas suivie. Prévenez l’assistance du service.
http-bad-ca-file = { $path } ne contient aucun certificat utilisable. Il doit être au format PEM.

## Tiqr

tiqr-bad-link = Ce lien Tiqr est incomplet ou endommagé. Demandez un nouveau code QR au site.
tiqr-offer-spent = { $host } n’a aucune inscription pour ce lien. Un lien ne sert qu’une fois, et pendant quelques minutes seulement : demandez-en un nouveau au site.
tiqr-host-not-listed = { $host } ne fait pas partie des hôtes où vous autorisez l’inscription, rien n’y a donc été envoyé. S’il est de confiance, ajoutez-le à « tiqr_hosts » dans le fichier de réglages.
tiqr-refuses-this-app = Le serveur n’accepte que certaines applications, et a refusé Countersign (HTTP 406). Un nouveau code QR n’y changera rien : demandez à l’administrateur du service, ou utilisez son application.
tiqr-bad-offer = Les données d’inscription du serveur n’ont pas de champ { $field } utilisable. Prévenez l’assistance du service.
tiqr-unusable-suite = Le serveur demande la suite { $suite }, inutilisable pour les connexions Tiqr. Prévenez l’assistance du service.
tiqr-bad-challenge = Le défi de ce lien de connexion ne convient pas au compte. Demandez un nouveau code QR au site.
tiqr-enrolment-refused = Le serveur a refusé l’inscription ; le compte inutilisé est donc dans la corbeille. Demandez un nouveau code QR au site.
tiqr-unconfirmed = { $cause } Le serveur a peut-être reçu le nouveau secret ; le compte est donc conservé comme non confirmé. Essayez de vous connecter avec ce compte pour le confirmer.
tiqr-wrong-response = Le serveur a refusé la réponse. Si vous avez refait l’inscription depuis, ce compte ne fonctionne plus.
tiqr-wrong-response-counted = { $count ->
        [0] Le serveur a refusé la réponse, et le compte est maintenant bloqué. Contactez l’assistance du service.
        [one] Le serveur a refusé la réponse. Il reste { $count } essai avant le blocage du compte.
       *[other] Le serveur a refusé la réponse. Il reste { $count } essais avant le blocage du compte.
    }
tiqr-invalid-request = Le serveur a jugé la requête incomplète. Demandez un nouveau code QR au site ; si cela se reproduit, prévenez son assistance.
tiqr-expired = Ce code QR a expiré ou a déjà servi. Demandez-en un nouveau au site.
tiqr-blocked = Le compte est bloqué, et le serveur n’a pas précisé pour combien de temps. Réessayez plus tard ou contactez l’assistance du service.
tiqr-blocked-for = { $minutes ->
        [0] Le compte est bloqué définitivement. Contactez l’assistance du service.
        [one] Le compte est bloqué pour { $minutes } minute au plus. Réessayez ensuite.
       *[other] Le compte est bloqué pour { $minutes } minutes au plus. Réessayez ensuite.
    }
tiqr-unknown-user = Le serveur ne connaît pas cet utilisateur, ou le code QR est destiné à un autre. Vérifiez qui se connecte sur le site.
tiqr-failed = Le serveur a refusé la connexion sans donner de raison. Demandez un nouveau code QR au site.
tiqr-failed-saying = Le serveur a refusé la connexion avec ce message : « { $message } ».
tiqr-unrecognised = La réponse du serveur (HTTP { $status }) n’est pas une réponse Tiqr.
tiqr-no-account = Vous n’avez pas de compte Tiqr chez { $service }. Inscrivez-vous d’abord à ce service.
tiqr-no-account-for-user = Vous n’avez pas de compte Tiqr pour { $user } chez { $service }. Inscrivez-vous d’abord à ce service.
tiqr-hosts-differ = Ces hôtes ne sont pas tous identiques. Ne continuez que si chacun appartient à ce service.
tiqr-service-claimed = Vous avez une inscription sous l’identifiant de ce service sur un autre serveur, { $host }. Celui-ci se fait peut-être passer pour lui.
tiqr-type-instead = Saisissez plutôt la réponse sur le site.
tiqr-enrolled = Inscription à { $title } réussie.
tiqr-logged-in = Connexion à { $title } réussie.
tiqr-server = Serveur
tiqr-service = Service
tiqr-as = En tant que
tiqr-site = Site (non vérifié)
tiqr-link-from = Origine du lien
tiqr-secret-goes-to = Secret envoyé à
tiqr-logins-go-to = Connexions vers
tiqr-logo-from = Origine du logo
tiqr-answer-goes-to = Réponse vers
tiqr-read-from = Lu depuis
tiqr-user-id = ID utilisateur
tiqr-service-id = ID du service
source-screen = votre écran
source-clipboard = le presse-papiers
source-file = un fichier
source-program = un autre programme
tiqr-contact-title = Configurer un compte Tiqr ?
tiqr-contact-hint = Countersign demande au serveur les détails du compte. Vous décidez ensuite.
tiqr-contacting = Interrogation…
tiqr-enrol-title = S’inscrire à { $service } ?
tiqr-enrol = S’inscrire
tiqr-enrolling = Inscription…
tiqr-replace = Remplacer mon compte actuel
tiqr-replace-detail = { $title } ira dans la corbeille dès que le nouveau compte fonctionnera. Sinon, vous gardez les deux.
tiqr-allow-plain = Autoriser une connexion non chiffrée
tiqr-allow-plain-detail = Ce serveur utilise HTTP en clair. N’importe qui sur le trajet pourrait lire le secret et se connecter à votre place.
tiqr-not-enrolled = Inscription non effectuée
tiqr-unconfirmed-title = Inscription non confirmée
tiqr-pending = Non confirmé
tiqr-pending-detail = Le serveur n’a pas confirmé l’inscription. Une connexion réussie la confirme ; si elles sont refusées, inscrivez-vous de nouveau.
tiqr-scan = Connexion par scan
tiqr-details = À propos du service
tiqr-info = Informations sur { $host }
tiqr-choose = Se connecter avec quel compte ?
tiqr-answers-to = Répond à { $host }
tiqr-login-title = Se connecter à { $service } ?
tiqr-login-caution = N’approuvez que si vous venez de lancer cette connexion vous-même.
tiqr-unencrypted = La réponse circule en clair, comme vous l’avez autorisé à l’inscription.
tiqr-chord-hint = Un autre programme a ouvert cette connexion. Pour éviter toute erreur, approuvez-la avec Ctrl+Entrée ou d’un clic.
tiqr-log-in = Se connecter
tiqr-logging-in = Connexion…
tiqr-show-code = Afficher un code à saisir
tiqr-type-title = Saisissez ceci sur le site
tiqr-type-user = ID utilisateur : { $user }
tiqr-type-hint = Cherchez près du code QR une option pour saisir un code à la main. Si quelqu’un vous le demande, ne le donnez jamais.
tiqr-not-logged-in = Connexion non effectuée
tiqr-logged-in-title = Connexion réussie
tiqr-return-hint = Le lien propose de retourner sur { $host }.
tiqr-return = Ouvrir le site

## TInyAuth keyfiles

keyfile-foreign = Ce fichier de calculatrice n’est pas un fichier de clé TInyAuth. Téléchargez le fichier de clé depuis votre compte TInyAuth.
keyfile-truncated = Le fichier de clé est tronqué. Téléchargez-le ou copiez-le de nouveau.
keyfile-bad-checksum = Le fichier de clé est endommagé : sa somme de contrôle est incorrecte. Téléchargez-le ou copiez-le de nouveau.
keyfile-malformed = Le fichier de clé est mal formé : il ne suit aucune structure connue. Téléchargez-le de nouveau.
keyfile-bad-hash = Le fichier de clé est endommagé : son empreinte ne correspond pas à son contenu. Téléchargez-le de nouveau.
keyfile-password-required = Le fichier de clé est chiffré : il faut son mot de passe.
keyfile-decrypt-failed = Le mot de passe est incorrect ou le fichier de clé est endommagé. Les espaces et les majuscules comptent ; réessayez.
keyfile-too-large = Le fichier de clé dépasse les 64 Kio que peut contenir une variable de calculatrice. Vérifiez qu’il s’agit du bon fichier.
keyfile-bad-packet = Ce n’est pas un paquet d’identifiants, ou il est tronqué. Indiquez-le en hexadécimal, sans la longueur ni l’octet de type de la trame.
keyfile-bad-code = Un code à usage unique TInyAuth a exactement six chiffres. Vérifiez-le.
keyfile-link-broken = Le compte associé est dans la corbeille, a été effacé ou ne donne plus six chiffres. Restaurez-le ou associez-en un autre.
keyfile-link-unfit = TInyAuth demande un compte temporel à six chiffres. Choisissez-en un autre.
keyfile-user = Utilisateur { $user }
keyfile-saved = Fichier { $path } enregistré.
keyfiles = Fichiers de clé
keyfiles-hint = Un fichier de clé TInyAuth connecte votre TI-84 Plus CE aux jeux en ligne. Importez le fichier .8xv de votre compte TInyAuth pour le garder ici en lieu sûr.
import = Importer
keyfile-save = Enregistrer .8xv
keyfile-save-title = Enregistrer pour calculatrice
keyfile-save-hint = Le mot de passe est facultatif et se saisit sur la calculatrice. Il ralentit très peu qui voudrait le deviner : gardez donc le fichier pour vous.
keyfile-save-plain = Enregistrer en clair
keyfile-password = Mot de passe du fichier
keyfile-link = Associer un code
keyfile-link-hint = Choisissez le compte qui sert à la double authentification de TInyAuth. Son code sera alors rempli pour vous.
keyfile-link-none = Aucun compte temporel à six chiffres ne correspond. Ajoutez-le d’abord dans Codes.
keyfile-unlink = Dissocier
keyfile-linked = Compte associé. Le code à usage unique sera désormais rempli pour vous.
keyfile-unlinked = Le compte est dissocié.
file-password-title = Ce fichier a un mot de passe
file-password-perhaps = Ce fichier a-t-il un mot de passe ?
file-key-file = Fichier de clé
check = Vérifier
check-title = Vérifier ce fichier de clé
check-hint = Le jeton est envoyé au serveur ci-dessous, comme le ferait un serveur de jeu.
check-origin = Adresse du joueur
check-origin-example = 203.0.113.7
check-code = Code à usage unique
check-code-hint = Seulement si le compte l’exige
check-code-from = Fourni par { $title }
check-bad-url = L’adresse du serveur n’est pas une adresse http ou https. Vérifiez-la.
check-bad-origin = L’adresse du joueur doit être une seule adresse IPv4 ou IPv6. Vérifiez-la.
check-accepted = Le serveur a accepté ces identifiants.
check-invalid = Le serveur a refusé ces identifiants. Le code est peut-être faux, ou le fichier de clé a expiré le 1er janvier. S’il refuse aussi un fichier neuf, la faute vient du serveur : prévenez son exploitant.
check-blocked = Le compte bloque cette adresse. Essayez-en une autre ou modifiez la liste du compte.
check-bad-request = Le serveur n’a pas compris la requête et a répondu « { $said } ». Les fichiers de clé qui nomment leur utilisateur sont trop anciens pour le serveur actuel.
check-server-fault = Le serveur a rencontré une erreur (HTTP { $status }). C’est un problème connu avec les comptes qui demandent un code à usage unique ; sinon, réessayez plus tard.
check-no-signature = Le jeton ne peut pas être une signature, il ne compte donc pas, bien que le serveur ait dit oui. Ce serveur laisse passer de faux jetons : refusez ce joueur, et prévenez son exploitant.
check-server-fault-saying = Le serveur a échoué (HTTP { $status }) en disant « { $said } ». Réessayez plus tard, ou prévenez son exploitant.
check-unrecognised = Ce n’est pas une réponse TInyAuth (HTTP { $status }). Vérifiez l’adresse du serveur.

## The serial bridge

bridge-waiting = En attente d’une calculatrice. Branchez-la et lancez un programme qui utilise le port série.
bridge-port-denied = Seul le groupe « { $group } » peut utiliser { $path }. Rejoignez-le (sudo usermod -aG { $group } $USER). Puis rouvrez votre session.
bridge-port-private = Seul le propriétaire de { $path } peut l’utiliser, et aucun groupe ne le permet. Demandez-lui, ou à un administrateur.
bridge-port-busy = { $path } est déjà utilisé, par une autre passerelle ou comme terminal. Arrêtez ce programme ou choisissez un autre port.
bridge-port-unusable = En attente de { $path } : { $cause }
bridge-no-fifos = En attente de cemu-fromcalc et cemu-tocalc dans { $path }. Lancez l’émulateur.
bridge-port-open = { $path } est ouvert.
bridge-awaits-emulator = Lancez l’émulateur maintenant. S’il a démarré avant la passerelle, il faut le relancer.
bridge-port-gone = Le port a été déconnecté.
bridge-destination-form = utilisez la forme HÔTE:PORT, avec les adresses IPv6 entre crochets
bridge-bad-destination = La calculatrice a demandé autre chose qu’un hôte et un port. Vérifiez l’adresse dans son programme.
bridge-not-allowed = La calculatrice a demandé { $destination }, qui n’est pas autorisé.
bridge-given-up = La calculatrice a cessé d’attendre la connexion.
bridge-too-late = Sans connexion après { $seconds } secondes, l’échec a été signalé à la calculatrice. Reconnectez-la une fois le serveur autorisé et en marche.
bridge-connect-again = Prêt. Reconnectez-vous depuis la calculatrice.
bridge-too-early = La calculatrice a émis avant que le port soit prêt, et cela a été ignoré. Reconnectez-vous depuis la calculatrice.
cli-bridge-how-to-allow = Pour l’autoriser, ajoutez --allow { $destination } ou --tls { $destination }.
bridge-connected-plain = Connexion établie avec { $destination }. Attention : elle n’est pas chiffrée.
bridge-connected-tls = Connexion établie avec { $destination }, TLS vérifié.
bridge-closed = La connexion est fermée.
bridge-oversized-from-calculator = Une trame de la calculatrice était trop grande et a été ignorée.
bridge-oversized-from-server = Le serveur a commencé une trame de plus de 8192 octets, qui saturerait la calculatrice. Vérifiez le dialecte.
bridge-cut-frame = La connexion s’est terminée au milieu d’une trame, qui a été complétée par des zéros.
bridge = Passerelle
bridge-start = Démarrer
bridge-stop = Arrêter
bridge-state-stopped = Arrêtée
bridge-state-waiting = Calculatrice attendue
bridge-state-asking = En attente de votre réponse
bridge-state-open = Port ouvert
bridge-stopped-hint = Démarrez la passerelle pour qu’un programme de votre TI-84 Plus CE accède au réseau.
bridge-waiting-hint = Branchez-la et lancez un programme qui utilise le port série.
bridge-outlives-window = La passerelle reste active si vous fermez la fenêtre. Rouvrez Countersign pour y revenir, ou quittez avec Ctrl+Q.
bridge-port = Port
bridge-server = Serveur
bridge-traffic = Trafic
bridge-traffic-is = ↑ { $sent }   ↓ { $received }
bridge-not-connected = Non connecté
bridge-any-calculator = Toute calculatrice
bridge-dialect = Dialecte
bridge-dialect-trek = Trames TI-Trek
bridge-dialect-netbridge = netbridge
bridge-unencrypted = Cette connexion n’est pas chiffrée. N’importe qui sur le trajet peut lire ce qu’envoie la calculatrice, y compris ses identifiants.
bridge-question = La calculatrice veut se connecter à
bridge-question-waits = Une calculatrice veut se connecter. Répondez-lui dans l’onglet Calculette.
bridge-asks-for-tls = Elle demande TLS : la connexion sera donc chiffrée et vérifiée.
bridge-use-tls = Utiliser TLS
bridge-tls-on = Connexion chiffrée et vérifiée. À désactiver pour un serveur sans TLS.
bridge-tls-off = Sans chiffrement : d’autres peuvent lire ce qui est envoyé.
bridge-refuse = Refuser
bridge-once = Cette fois
bridge-always = Toujours
bridge-payloads = Afficher les données
bridge-payloads-detail = Dès la prochaine trame. Elles peuvent contenir des identifiants et ne sont jamais enregistrées.
bridge-log-plugged-in = Calculatrice branchée.
bridge-log-bytes = { $way ->
        [up] ↑
       *[down] ↓
    } { $count ->
        [one] { $count } octet
       *[other] { $count } octets
    }
bridge-log-frame = { $size }, type { $kind }
bridge-options = Options de passerelle
bridge-port-hint = Laissez vide pour chercher une calculatrice en USB. Ou indiquez un port série, un pseudo-terminal ou le dossier des FIFO de l’émulateur.
bridge-always-allowed = Toujours autorisés
bridge-none-allowed = Aucun pour l’instant. Votre accord est demandé chaque fois qu’une calculatrice veut joindre un nouveau serveur.
bridge-tls = TLS
bridge-revoke = Révoquer { $destination }
bridge-autostart = Démarrer la passerelle avec Countersign
amount-bytes = { $count } o
amount = { $number } { $unit ->
        [kilo] ko
        [mega] Mo
       *[giga] Go
    }

## Services

service-name-needed = Indiquez un nom.
service-name-taken = Une entrée porte déjà ce nom. Choisissez-en un autre ou modifiez cette entrée.
service-bad-url = L’adresse du serveur doit être en http ou https, sans nom d’utilisateur ni mot de passe.
service-plain-url = Avec cette adresse, les secrets circuleraient en clair sur le réseau. Utilisez https.
service-user-needed = Indiquez l’utilisateur.
service-password-needed = Indiquez le mot de passe de l’utilisateur.
service-field-too-long = Authen accepte au plus { $limit } octets pour un ID utilisateur ou un type. Raccourcissez-le.
service-bad-project = Un ID de projet ne contient ni espaces ni accents. Recopiez-le.
services-add = Ajouter à { $kind }
services-tinyauth-hint = Connectez-vous à un serveur de connexion Tinyauth, code compris, et transmettez le cookie à vos scripts.
services-authen-hint = Inscrivez un utilisateur, vérifiez ses codes et changez sa clé sur votre propre serveur TOTP Authen.
services-titan-hint = Conservez une clé d’accès à l’API de Titan et signez des requêtes avec elle.
service-name = Nom
service-name-example = Pour les commandes, ex. : maison
optional = Facultatif
service-unchanged = Inchangé
service-plain-detail = N’importe qui sur le trajet pourrait lire les secrets envoyés.
service-totp = Source des codes
service-no-totp = Sans TOTP
account-id = Id. { $id }

tinyauth-foreign = { $host } ne répond pas comme un serveur Tinyauth ; aucun mot de passe n’a donc été envoyé. Utilisez l’adresse de la page de connexion, pas celle d’une application qu’elle protège.
tinyauth-wrong-password = Le serveur a refusé le nom d’utilisateur ou le mot de passe. Il n’y a pas eu d’autre essai, car quelques échecs verrouillent le compte. Vérifiez les deux ; les majuscules comptent.
tinyauth-wrong-code = Le serveur a refusé le code à usage unique. Il n’y a pas eu d’autre essai, car quelques échecs verrouillent le compte. Vérifiez qu’il vient du bon compte TOTP.
tinyauth-wrong-code-clock = Le serveur a refusé le code à usage unique, et son horloge diffère de { $seconds } s de celle de cet ordinateur. Réglez celle qui n’est pas à l’heure avant de réessayer.
tinyauth-locked = Le compte est verrouillé après trop d’échecs. Attendez quelques minutes ; un échec de plus le verrouillera de nouveau.
tinyauth-locked-until = Après trop d’échecs, le compte est verrouillé jusqu’à { $time }. Un échec de plus le verrouillera de nouveau.
tinyauth-needs-code = Le mot de passe est correct, et le serveur demande un code à usage unique. Indiquez-en un, ou modifiez ces identifiants pour y associer le compte TOTP.
tinyauth-no-passwords = Ce serveur n’accepte pas les mots de passe, seulement des fournisseurs OAuth. Connectez-vous sur sa page de connexion.
tinyauth-unconfirmed = Le serveur a accepté la connexion, mais n’a pas fourni de session valide. Consultez son journal.
tinyauth-unexpected = Le serveur a donné une réponse inattendue (HTTP { $status }). Vérifiez l’adresse ou consultez le journal du serveur.
tinyauth-other-domain = { $host } est hors du domaine que ce serveur protège ; rien n’y a donc été envoyé. Vérifiez l’adresse, ou choisissez un proxy pour le test.
tinyauth-no-envoy = Ce serveur est antérieur à la version 5, qui a introduit Envoy. Choisissez un autre proxy.
tinyauth-routed-by-host = À cette adresse, ce n’est pas le serveur de connexion qui répond au nom de cette application ; rien de secret n’a donc été envoyé. Testez directement l’application, ou choisissez un autre proxy.
tinyauth-redirected = La réponse redirige vers { $target }. Vérifiez plutôt cette adresse.
tinyauth-open-to-all = Le serveur laisse passer cet ordinateur sans connexion pour toute application, sa réponse ne concerne donc peut-être pas celle-ci. Testez directement l’application.
tinyauth-refused = L’accès est refusé. { $reason }
tinyauth-cannot-tell = Countersign ne peut pas dire si l’accès est autorisé. { $reason }
tinyauth-judged-other = Le serveur vérifie l’accès à { $judged } à la place, car un proxy placé devant remplace les en-têtes qui nomment l’application. Testez directement l’application.
tinyauth-not-named = La réponse du serveur (HTTP { $status }) ne montre pas quelle application il a vérifiée. Un proxy placé devant retire peut-être les en-têtes qui la nomment. Testez directement l’application.
tinyauth-own-refusal = La réponse était HTTP 401 sans trace du serveur de connexion : elle vient peut-être de l’application. Choisissez un proxy pour le test.
tinyauth-either-refusal = La réponse ne dit pas s’il manque l’autorisation ou la connexion. Choisissez un proxy pour le test, ou consultez le journal du serveur.
tinyauth-other-status = La réponse était HTTP { $status }, ce qui ne dit rien de l’accès. Vérifiez l’adresse, ou consultez le journal du proxy.
tinyauth-refused-before = Le serveur a refusé la dernière tentative, Countersign ne réessaie donc pas automatiquement. Corrigez l’identifiant, ou connectez-vous une fois à la main : dans la fenêtre, ou avec « tinyauth login --retry ».
tinyauth-just-failed = Une autre connexion vient de rester sans réponse du serveur, celle-ci n’a donc pas été tentée. Réessayez dans un instant.
tinyauth-link-broken = Le compte TOTP associé est dans la corbeille ou n’existe plus ; rien n’a donc été envoyé. Restaurez-le ou associez-en un autre.
tinyauth-link-unfit = Tinyauth attend des codes temporels à 6 chiffres, avec SHA1 et une période de 30 secondes. Associez un compte de ce type.
tinyauth-basic-with-totp = L’authentification Basic ne fonctionne pas pour un utilisateur avec TOTP. Vérifiez plutôt avec le cookie.
tinyauth-allowed = L’accès est autorisé.
tinyauth-allowed-as = L’accès est autorisé en tant que { $user }.
tinyauth-not-let-in = L’accès est refusé : l’application ne reconnaît pas votre connexion. Vérifiez que le proxy transmet le cookie au serveur.
tinyauth-forbidden = L’accès est refusé : cet utilisateur ou cette adresse n’a pas d’autorisation pour cette application.
tinyauth-signed-in-as = Connexion réussie en tant que { $user }.
tinyauth-logged-out = Déconnexion effectuée.
tinyauth-logged-out-v3 = Déconnexion effectuée ici. La version 3 ne peut pas révoquer un cookie : ses copies restent valables jusqu’à leur expiration.
tinyauth-oauth-hint = Une connexion OAuth se fait dans votre navigateur, et son cookie y reste : le serveur ne le remet qu’au navigateur qui a lancé la connexion. Les scripts ont besoin d’un utilisateur avec mot de passe.
tinyauth-url-example = https://auth.example.com
tinyauth-app-example = https://app.example.com
tinyauth-sign-in = Se connecter
tinyauth-log-out = Déconnexion
tinyauth-copy-cookie = Copier le cookie
tinyauth-save-jar = Fichier cookies
tinyauth-jar-saved = Enregistré. À utiliser ainsi : curl --cookie { $path }
tinyauth-healthy = opérationnel
tinyauth-unhealthy = défaillant
tinyauth-providers = Fournisseurs
tinyauth-signed-in = Connecté
tinyauth-nobody = Personne
tinyauth-forgotten = Mot de passe oublié : { $message }
tinyauth-open-login = Ouvrir la page de connexion
tinyauth-open-provider = Se connecter avec { $provider }
tinyauth-choose-provider = Ce serveur ne laisse que sa propre page lancer cette connexion, elle a donc été ouverte. Choisissez-y le fournisseur.
tinyauth-no-provider = Ce serveur n’a aucun fournisseur OAuth de ce nom. Il a : { $known }
tinyauth-check-app = Vérifier l’accès à une appli
tinyauth-ask-app = L’appli
tinyauth-basic = Par mot de passe (Basic), sans le cookie

authen-not-json = Le serveur n’a pas pu lire la requête. Vérifiez que rien ne la modifie en chemin.
authen-invalid = Le serveur a refusé la requête : { $fields }. Corrigez cela et réessayez.
authen-invalid-field = « { $field } » { $problem ->
        [c1001] est manquant
        [c1002] n’est pas du texte
        [c1003] est trop court ou trop long
        [c1009] ne vaut ni true ni false
        [c101001] n’est pas en hexadécimal
       *[other] n’est pas valide
    }
authen-no-project = Ce serveur héberge plusieurs projets. Indiquez l’ID du projet dans cette entrée.
authen-unknown-project = Le serveur ne connaît pas ce projet. Vérifiez son ID.
authen-full = Le projet a atteint son maximum de secrets, y compris ceux en attente. Supprimez-en ou augmentez totp.max.
authen-no-entry = Le serveur n’a pas un tel secret pour cet utilisateur et ce type. Un secret en attente expire après quelques minutes ; refaites l’inscription.
authen-wrong-key = La clé n’ouvre pas le secret de cet utilisateur. Vérifiez la clé, ou son mot de passe, son profil et son sel.
authen-wrong-code = Le code est incorrect. Le serveur n’accepte que le code actuel : vérifiez les deux horloges.
authen-unknown-route = Le serveur ne répond sur aucun chemin de l’API d’Authen. Vérifiez son adresse.
authen-fault = Le serveur a rencontré une erreur. Cherchez l’erreur { $id } dans son journal.
authen-unexpected = Ce n’est pas une réponse Authen (HTTP { $status }). Vérifiez l’adresse du serveur.
authen-bad-key = La clé doit comporter 64 chiffres hexadécimaux, ou provenir d’un mot de passe non vide.
authen-bad-salt = Le sel doit être en hexadécimal.
authen-bad-code = Un code a six chiffres.
authen-no-code = Le coffre ne contient pas ce secret. Faites d’abord l’inscription, ou indiquez le code affiché sur le téléphone de l’utilisateur.
authen-already-enrolled = Cet utilisateur y a déjà un secret, qui cesserait de fonctionner.
authen-change-unconfirmed = { $cause } Impossible de savoir si la clé a changé. Les deux clés sont conservées, et celle qui fonctionne sera utilisée.
authen-enrolled = Inscription confirmée. Les codes se trouvent sous { $title }.
authen-verified = Le code est correct.
authen-confirmed = Le code est correct, et le secret est confirmé.
authen-key-changed = La clé a été changée. L’application a désormais besoin de la nouvelle.
authen-delete-question = Supprimer le secret de cet utilisateur sur le serveur ? Ses codes cesseront de fonctionner.
authen-delete-all-question = Supprimer les secrets de tous types de cet utilisateur sur le serveur ? Leurs codes cesseront de fonctionner.
authen-deleted = { $count ->
        [0] Le serveur n’avait rien à supprimer.
        [one] Le serveur a supprimé { $count } secret.
       *[other] Le serveur a supprimé { $count } secrets.
    }
authen-url-example = http://127.0.0.1:5200
authen-user-id = ID utilisateur
authen-type = Type
authen-project = Projet
authen-key = Clé
authen-new-key = Nouvelle clé
authen-other-key = Autre clé, si celle du serveur a changé
authen-copy-key = Copier la clé actuelle
authen-key-hex = Hexa
authen-key-go = Mot de passe, Go
authen-key-node = Mot de passe, Node
authen-key-random = Aléatoire
authen-key-hex-example = 64 chiffres hexa
authen-salt-example = Sel en hexa (aléatoire si vide)
authen-key-random-hint = Une clé aléatoire est générée et conservée dans le coffre. Modifiez l’entrée pour la copier.
authen-key-derived = scrypt { $n }, { $r }, { $p } · sel { $salt }
authen-codes = Codes
authen-codes-elsewhere = Hors de ce coffre
authen-enrol-here = Inscrire ici
authen-enrol-phone = Inscrire un mobile
authen-phone-hint = Faites scanner ce code QR à l’utilisateur, puis saisissez le code affiché sur son téléphone.
authen-confirm = Confirmer
authen-confirm-pending = Confirmer le secret en attente
authen-verify-code = Vérifier un code
authen-verify = Vérifier
code-example = Six chiffres
authen-code-from-vault = Si vide, celui du coffre
authen-change-key = Changer la clé
authen-change-key-hint = Le secret reste le même, chiffré avec la nouvelle clé. L’ancienne est aussi conservée, au cas où le changement se perdrait.
authen-change = Changer
authen-delete = Supprimer le secret
authen-all-types = De tous les types
authen-replace = Remplacer

titan-bad-key = La clé de signature doit être en base64. Dans la console de Titan, copiez la Signing Key, et non la Secret Key.
titan-bad-key-id = L’ID de la clé d’accès ne contient que des lettres et des chiffres. Recopiez-le.
titan-bad-method = La méthode doit tenir en un mot, comme GET ou POST.
titan-bad-url = L’adresse doit commencer par https:// et désigner un hôte.
titan-bad-header = L’en-tête { $number } n’est pas de la forme « Nom: valeur » sur une seule ligne.
titan-repeated-header = { $name } est indiqué deux fois. N’en gardez qu’un.
titan-framing-header = { $name } se déduit du corps. Omettez-le.
titan-wrong-digest = Le Content-MD5 indiqué n’est pas celui du corps. Omettez-le : il sera calculé.
titan-wrong-clock = Le serveur a refusé la requête (HTTP { $status }), dont la date est { $way ->
        [ahead] en avance
       *[behind] en retard
    } de { $minutes } minutes sur son horloge. Il en tolère 60. Réglez l’horloge de cet ordinateur ou omettez votre propre en-tête de date.
titan-refused = Le serveur a refusé la requête (HTTP { $status }). Vérifiez l’ID et l’algorithme de la clé, et qu’elle n’a pas expiré.
titan-redirected = Le serveur a répondu par une redirection (HTTP { $status }), qui n’est pas suivie. Signez la requête pour la nouvelle adresse.
titan-failed = Le serveur a répondu HTTP { $status }.
titan-key-id = ID de clé d’accès
titan-signing-key = Clé de signature
titan-key-example = En base64
titan-method = Méthode
titan-url = URL
titan-url-example = https://api.mytitan.net/v1/Time
titan-headers = En-têtes
titan-headers-example = Nom: valeur, un par ligne
titan-body = Corps
titan-signed = Chaîne signée
titan-output-hint = Le texte signé et la réponse s’afficheront ici.
titan-reply = Réponse : { $status }
titan-copy-reply = Copier la réponse
titan-copy-curl = Copier pour curl
titan-send = Envoyer

## The desktop

desktop-no-display = Aucun affichage n’est disponible. Lancez la commande dans une session de bureau, ou consultez « countersign --help » pour celles qui s’en passent.
desktop-missing-library = La fenêtre a besoin de la bibliothèque système { $library }. Installez-la ; sous Debian et Ubuntu : sudo apt install { $package }
desktop-window-failed = La fenêtre n’a pas pu s’ouvrir ({ $detail }). Les commandes de « countersign --help » restent utilisables.
desktop-no-clipboard = Le presse-papiers est inaccessible. Il faut une session de bureau avec X11, XWayland ou Wayland data control.
desktop-clipboard-empty = Le presse-papiers ne contient ni lien, ni clé, ni image, ni fichier. Copiez-en un d’abord.
desktop-no-keyring = Aucun trousseau n’est lancé. Démarrez-en un qui fournit Secret Service, comme GNOME Keyring, KWallet ou KeePassXC, ou utilisez le mot de passe.
desktop-keyring-refused = Le trousseau est verrouillé, n’est pas configuré ou n’a pas répondu. Déverrouillez-le ou créez-le et réessayez, ou utilisez le mot de passe.
desktop-no-picker = Ce bureau n’a pas de sélecteur de fichiers. Installez xdg-desktop-portal ou zenity pour en avoir un.
picker-open = Ouvrir dans Countersign
picker-folder = Choisir un dossier pour Countersign
picker-save = Enregistrer depuis Countersign
desktop-no-browser = Aucun navigateur n’a pu être lancé. Installez xdg-utils ou ouvrez le site vous-même.
desktop-setting-refused = Le système a refusé la modification ({ $detail }). Faites-la dans ses propres réglages.
desktop-autostart-bad-path = le chemin de l’application contient & ou < ; déplacez-la dans Applications
desktop-no-capture = L’écran ne peut pas être capturé ici. Installez le xdg-desktop-portal de votre bureau, ou faites une capture d’écran et collez-la.
desktop-capture-refused = Les captures d’écran ont été refusées à Countersign. Appuyez sur Scanner dans sa fenêtre pour que la question revienne, ou faites une capture vous-même et scannez-la.
desktop-no-screen-recording = macOS ne laisse pas Countersign voir l’écran. Activez-le dans Réglages Système, Confidentialité et sécurité, Enregistrement de l’écran, puis relancez-le.
desktop-capture-failed = Le bureau n’a fourni ni capture ni raison. Vérifiez que vous avez un dossier Images, ou faites une capture vous-même et collez-la.
desktop-capture-failed-in-flatpak = Le bureau n’a fourni aucune capture. Si vous en avez refusé une, lancez « flatpak permission-reset app.countersign.Countersign » et scannez de nouveau depuis la fenêtre. Ou faites une capture vous-même et collez-la.
desktop-not-in-flatpak = Le bac à sable du Flatpak ne le permet pas. Installez un autre paquet de Countersign, qui ouvre le même coffre.
desktop-capture-unanswered = La demande d’autorisation du bureau a expiré. Scannez de nouveau pour qu’il la renouvelle.
desktop-capture-cancelled = Aucune zone n’a été choisie.
desktop-no-camera = Aucune caméra n’a été trouvée. Branchez-en une, ou prenez le code QR en photo et importez l’image.
desktop-camera-denied = L’accès à la caméra est refusé. Rejoignez le groupe propriétaire (sous Debian et Ubuntu : sudo usermod -aG video $USER), puis rouvrez votre session.
desktop-camera-busy = Un autre programme utilise la caméra. Fermez-le et réessayez.
desktop-camera-stopped = La caméra n’envoie plus d’images. Vérifiez son câble et son cache, puis réessayez.
desktop-unreachable = Countersign est lancé mais ne répond pas. Arrêtez-le et réessayez.
desktop-unsafe-folder = { $path } est accessible à d’autres utilisateurs ; il n’est donc pas utilisé. Supprimez-le ou définissez XDG_RUNTIME_DIR.
tray-open = Ouvrir Countersign
tray-quit = Quitter

## Said by both the window and the command line

added = Compte { $title } ajouté.
saved = Compte { $title } enregistré.
restored = Compte { $title } restauré.
already-in-vault = Déjà dans votre coffre sous le nom { $title }.
same-key-as = Ce compte donne les mêmes codes que { $title }, que vous avez déjà.
copied = { $seconds ->
        [0] Copié.
       *[other] Copié. Le presse-papiers sera vidé dans { $seconds } s.
    }
trash-empty = La corbeille est vide.
erase-question = { $count ->
        [one] Effacer définitivement { $count } compte ?
       *[other] Effacer définitivement { $count } comptes ?
    }
erased = { $count ->
        [one] { $count } compte effacé.
       *[other] { $count } comptes effacés.
    }
brought-back = { $count ->
        [0] Rien à récupérer : vous avez déjà tous les comptes de cette sauvegarde.
        [one] { $count } compte récupéré.
       *[other] { $count } comptes récupérés.
    }
brought-back-versions = { $count ->
        [one] { $count } note, PIN ou clé a été récupéré : dans son compte ou ses versions précédentes.
       *[other] { $count } notes, PIN ou clés ont été récupérés : dans leurs comptes ou les versions précédentes.
    }
password-mismatch = Les deux mots de passe sont différents. Saisissez-les de nouveau.
password-changed = Le mot de passe a été changé. L’ancienne clé de secours ne fonctionne plus.
forgotten = Cet appareil demande de nouveau le mot de passe.
forget-keyring-failed = La clé de cet appareil n’ouvre plus le coffre, mais elle est peut-être encore dans le trousseau. { $cause }

## The command line

cli-error = erreur : { $message }
cli-warning = avertissement : { $message }
cli-output-failed = Impossible d’écrire le résultat : { $cause }
cli-try-restore = « countersign vault restore » le reconstruit à partir de la dernière sauvegarde.
cli-try-backups = Si vous avez une sauvegarde, lancez « countersign vault restore FILE|FOLDER » avec son mot de passe, ou indiquez sa clé de secours avec --recovery-key-file.
cli-try-going-back = Si ce mot de passe est perdu, utilisez ce que vous venez de saisir avec : countersign vault restore --go-back
cli-go-back-question = Le mot de passe a été changé sur un autre ordinateur. Revenir à celui de cet ordinateur et mettre le fichier actuel de côté ?
cli-try-restore-backup = Donnez-le à « countersign vault restore ».
cli-try-recover = Pour définir un nouveau mot de passe, lancez « countersign vault recover » avec cette même clé de secours.
cli-try-recovery-key = « countersign vault recovery-key » en crée une.
cli-no-such-version = Il n’y a pas de version { $number }. Omettez --restore pour les lister.
cli-counter-continues = Cette clé a déjà servi : son compteur reprend à { $counter }. « countersign edit --counter » l’abaisse.
cli-yes-words = o oui y yes
cli-yes-or-no = [o/N]
cli-prompt-password = Mot de passe :
cli-prompt-new-password = Nouveau mot de passe :
cli-prompt-export-password = Mot de passe du nouveau fichier :
cli-prompt-repeat = Confirmation :
cli-prompt-recovery-key = Clé de secours :
cli-prompt-key = Lien ou clé :
cli-password-needed = Le coffre demande son mot de passe. Indiquez --password-file ou lancez la commande dans un terminal.
cli-password-needed-to-reveal = Il faut le mot de passe pour afficher des secrets, même sur un appareil mémorisé. Indiquez --password-file ou lancez la commande dans un terminal.
cli-password-needed-to-change = Il faut le mot de passe actuel pour en changer. Indiquez --password-file ou lancez la commande dans un terminal.
cli-password-needed-for-init = Un nouveau coffre a besoin d’un mot de passe. Indiquez --password-file ou lancez la commande dans un terminal.
cli-new-password-needed = Il manque le nouveau mot de passe. Indiquez --new-password-file ou lancez la commande dans un terminal.
cli-recovery-key-needed = Il manque la clé de secours. Indiquez --recovery-key-file ou lancez la commande dans un terminal.
cli-secret-not-text = { $path } n’est pas un fichier texte UTF-8. Enregistrez-le en texte brut UTF-8.
cli-needs-yes = Votre accord est nécessaire. Lancez la commande dans un terminal ou ajoutez --yes.
cli-cancelled = Annulé.
cli-empty-query = La recherche est vide. Indiquez un ID, ou des mots tirés de l’émetteur, du nom ou des étiquettes du compte.
cli-no-match = Aucun compte ne correspond. « countersign list » les affiche tous.
cli-waiting-for-fresh = Attente de { $seconds } s pour un nouveau code.
cli-also-in-trash = { $count ->
        [one] Cette clé est aussi dans la corbeille, avec sa note et ses étiquettes. Pour garder plutôt ce compte, utilisez « remove » sur le nouveau et « restore » sur l’ancien.
       *[other] { $count } de ces clés sont aussi dans la corbeille, avec leurs notes et étiquettes. Pour garder plutôt ces comptes, utilisez « remove » sur les nouveaux et « restore » sur les anciens.
    }
cli-did-you-mean = Aucun compte ne correspond. Vouliez-vous dire :
cli-no-match-in-trash = Aucun compte de la corbeille ne correspond. « countersign list --trash » les affiche tous.
cli-match-is-in-trash = Ce compte est dans la corbeille. « countersign restore » le restaure.
cli-several-match = { $count } comptes correspondent. Ajoutez un mot ou utilisez un ID :
cli-list-empty = Le coffre est vide. Ajoutez un compte avec « countersign add » ou « countersign import ».
cli-removed = Compte { $title } mis à la corbeille. Pour annuler : countersign restore { $id }
cli-nothing-to-edit = Indiquez ce qu’il faut modifier, par exemple --name ou --tag. « countersign edit --help » liste les options.
cli-hex-with-link = --hex s’applique à une clé saisie. Omettez cette option pour un lien.
cli-imported = Import terminé : { $new ->
        [one] { $new } nouveau
       *[other] { $new } nouveaux
    }, { $duplicates ->
        [one] { $duplicates } déjà présent
       *[other] { $duplicates } déjà présents
    }, { $skipped ->
        [one] { $skipped } ignoré
       *[other] { $skipped } ignorés
    }.
cli-import-dry-run = Rien n’a été modifié. Un import donnerait : { $new ->
        [one] { $new } nouveau
       *[other] { $new } nouveaux
    }, { $duplicates ->
        [one] { $duplicates } déjà présent
       *[other] { $duplicates } déjà présents
    }, { $skipped ->
        [one] { $skipped } ignoré
       *[other] { $skipped } ignorés
    }.
cli-open-neither = Ce n’est ni un lien ni un fichier existant. Vérifiez le nom.
cli-suite-needed = Un compte OCRA a besoin de sa suite. Indiquez --suite, par exemple OCRA-1:HOTP-SHA1-6:QN08.
cli-challenge-needed = Un compte OCRA répond à un défi. Indiquez-le avec --challenge.
cli-session-needed = Cette suite a besoin de données de session. Indiquez-les avec --session.
cli-pin-needed = Cette suite a besoin d’un PIN. Indiquez --pin-file ou lancez la commande dans un terminal.
cli-prompt-pin = PIN :
cli-try-allow-http = Si vous faites confiance au réseau, ajoutez --allow-http.
cli-tiqr-not-tiqr = Ceci contient des comptes, pas un lien Tiqr. Utilisez « countersign import ».
cli-tiqr-is-login = C’est un lien de connexion. Utilisez « countersign tiqr login ».
cli-tiqr-is-enrolment = C’est un lien d’inscription. Utilisez « countersign tiqr enroll ».
cli-tiqr-contact = Demander à { $host } les détails du compte ?
cli-tiqr-replace = Vous avez déjà { $title }. Mettre ce compte à la corbeille dès que la nouvelle inscription fonctionnera ?
cli-tiqr-replaces = Il remplace { $title }, qui est maintenant dans la corbeille.
cli-tiqr-stays = Vous avez aussi { $title } sur ce service. Ce compte reste ; supprimez-le si le site ne l’accepte plus.
cli-tiqr-already-enrolled = Vous avez déjà { $title } ; rien n’a donc été envoyé. Obtenez un nouveau lien et ajoutez --replace ou --keep-both.
cli-tiqr-use = Se connecter en tant que { $title }, en répondant à { $host } ?
cli-tiqr-several-fit = { $count } comptes conviennent à ce lien. Choisissez-en un avec --account :
cli-tiqr-account-does-not-fit = Aucun des comptes qui conviennent à ce lien ne correspond à --account. Omettez cette option pour voir lesquels conviennent.
cli-tiqr-return = Pour retourner sur le site : { $url }
cli-prompt-file-password = Mot de passe de { $name } :
cli-export-password-needed = Donnez un mot de passe au nouveau fichier avec --export-password-file, ou aucun avec --plaintext.
cli-export-must-have-password = Ce format est chiffré. Donnez un mot de passe au nouveau fichier avec --export-password-file.
cli-export-plaintext-unused = Ce format est toujours chiffré, même avec --plaintext. Le format aegis-plain ne l’est pas.
cli-export-exists = { $path } existe déjà. Choisissez un autre nom, ou remplacez-le avec --force.
cli-export-needs-plaintext = Ce format contient les clés en clair. Ajoutez --plaintext pour l’accepter, ou choisissez countersign, aegis ou 2fas.
cli-export-app-needs-plaintext = Cette application n’accepte pas de fichier chiffré : les clés sont écrites en clair. Ajoutez --plaintext pour l’accepter.
cli-export-password-unused = Ce format ne peut pas être chiffré ; le mot de passe d’export n’est donc pas utilisé.
cli-export-json-and-stdout = La sortie standard ne peut pas recevoir à la fois l’export et --json. Indiquez un fichier avec --output.
cli-export-over-vault = C’est le coffre lui-même. Choisissez un autre fichier.
save-not-a-file = { $path } est un tube, un périphérique ou un dossier, et n’est pas remplacé. Choisissez un fichier, ou « --output - » pour un tube.
save-over-vault = { $path } est un coffre ou une sauvegarde de Countersign, et n’est pas remplacé. Choisissez un autre nom.
cli-give-import-password = Indiquez-le avec --import-password-file.
cli-give-key-file = S’il y a un fichier de clé, indiquez --import-key-file.
cli-more-skipped = { $count ->
        [one] Et { $count } autre élément a été ignoré.
       *[other] Et { $count } autres éléments ont été ignorés.
    } --json les liste tous.
cli-account-pin-needed = Ce compte a besoin de son PIN une première fois. Indiquez --pin-file ou lancez la commande dans un terminal.
cli-pin-kept = Le PIN est conservé dans le coffre. « countersign edit --pin-file » permet de le changer.
cli-prompt-login-password = Mot de passe de l’utilisateur :
cli-prompt-key-password = Mot de passe dont dériver la clé :
cli-prompt-hex-key = Clé, en hexadécimal :
cli-prompt-signing-key = Clé de signature :
cli-prompt-their-code = Code affiché sur son téléphone :
cli-try-replace = Pour continuer, ajoutez --replace.
cli-try-otp = Utilisez « tinyauth login --otp CODE » ou « tinyauth edit --totp QUERY ».
cli-try-import = Pour l’export d’une autre application, utilisez « countersign import ».
cli-try-reveal = « countersign show --reveal { $id } » l’affiche.
cli-try-merge = Lancez « { $command } », ou ajoutez --set-aside.
cli-try-merge-if-yours = Lancez « { $command } » seulement s’ils sont de vous ; sinon, ajoutez --set-aside.
cli-try-use = Si c’est le coffre de votre autre ordinateur, « countersign vault use » le rejoint.
cli-try-backup-to = Pour continuer à y sauvegarder : countersign vault backup-to { $path }
cli-nothing-to-merge = Aucun fichier n’attend d’être fusionné. Nommez celui que vous voulez.
cli-left-behind = Vos comptes restent dans le coffre utilisé jusqu’ici. Pour les emporter : countersign vault merge { $path }
cli-left-behind-names = Ces comptes restent dans votre ancien coffre : { $names }. Pour les emporter : countersign vault merge { $path }
cli-other-password-needed = Ce fichier a un mot de passe que ce coffre n’a jamais eu. Indiquez-le avec --other-password-file.
cli-moved-given-vault = Ce coffre était désigné par une option ou une variable : indiquez-y le nouvel emplacement.
cli-password-reminder = Vous n’avez pas saisi votre mot de passe depuis un mois. « countersign vault check » vous le demande, pour que vous ne l’oubliiez pas.
cli-authen-confirm-later = Confirmez dans les cinq minutes : countersign authen verify --pending '{ $name }' CODE
cli-titan-send-to = L’adresse a dû être normalisée. Envoyez la requête exactement à { $url }
cli-titan-globs = curl interprète les crochets et les accolades d’une adresse. Passez-lui -g, sinon la signature ne correspondra pas.
cli-locked = Verrouillé.
cli-created = { $path } a été créé.
cli-not-created = Aucun coffre n’a été créé : jetez cette clé de secours.
cli-replace-question = Vous avez déjà { $title }, avec une autre clé. La remplacer ? Sinon, vous gardez les deux.
cli-kept-both = Vous avez déjà { $title }, avec une autre clé, et vous aurez les deux. Quand un site vous donne une nouvelle clé, ajoutez-la avec --replace.
cli-replace-one = --replace prend un seul compte, et il y en a plusieurs ici. Donnez un lien à la fois.
cli-replace-several = Plusieurs comptes s’appellent { $title }. Renommez ceux qui doivent garder leur clé, puis réessayez.
cli-earlier-backups = Un ancien coffre se trouvait à cet emplacement. Ses sauvegardes restent dans { $path }.
cli-recovery-key = Cette clé de secours est votre seul moyen d’accès si vous oubliez le mot de passe. Gardez-la ailleurs que sur cet ordinateur :
cli-recovery-key-saved = L’avez-vous mise en lieu sûr ?
cli-password-unchanged = Le changement n’est pas allé à son terme. Gardez les deux clés de secours tant que vous n’avez pas vérifié quel mot de passe ouvre le coffre.
cli-remembered = Cet appareil ouvre désormais le coffre sans mot de passe, jusqu’au prochain verrouillage. Le verrouillage automatique pour inactivité est désactivé, sauf si vous l’avez activé dans les paramètres.
cli-no-such-backup = La sauvegarde { $name } n’existe pas. « countersign vault backups » liste les sauvegardes.
cli-backup-unreadable = La sauvegarde du { $time } est endommagée ou a un autre mot de passe.
cli-check = { $path } est intact. Comptes : { $accounts }, dans la corbeille : { $trash }, sauvegardes valides : { $backups }.

## The window: words used in several places

add = Ajouter
back = Retour
cancel = Annuler
close = Fermer
checking = Vérification…
continue = Continuer
copy = Copier
done = Terminé
lock = Verrouiller
ok = OK
open = Ouvrir
password = Mot de passe
password-show = Afficher ({ $keys })
password-hide = Masquer ({ $keys })
caps-lock = Verr. Maj
reading = Lecture…
working = En cours
restore = Restaurer
restoring = Restauration…
save = Enregistrer
saving = Enregistrement…
try-again = Réessayer
undo = Annuler
text-cut = Couper
text-paste = Coller
show-more = Afficher plus ({ $count })
account-count = { $count ->
        [0] Vide
        [one] { $count } compte
       *[other] { $count } comptes
    }
keys-control = Ctrl+{ $key }
keys-delete = Maj+Suppr
keys-enter = Entrée
problem-title = Cela n’a pas fonctionné
problem-unchanged = Rien n’a été modifié
dialog-closed-title = La boîte de dialogue a été fermée
dialog-closed = Elle avait votre mot de passe et est restée deux minutes sans activité. Rien n’a été modifié. Si elle montrait une nouvelle clé de secours, celle-ci ne fonctionne pas : gardez l’ancienne.
problem-not-copied = Le code n’a pas été copié
problem-nothing-added = Rien à ajouter
problem-nothing-on-screen = Rien d’utilisable à l’écran
problem-cannot-log-in = Connexion impossible avec ceci

## First run, and a new password

welcome-title = Bienvenue dans Countersign
welcome-hint = Countersign génère les codes que les sites demandent à la connexion. Choisissez un mot de passe, qui chiffre vos comptes sur cet ordinateur.
new-password-title = Nouveau mot de passe
new-password-hint = Il s’accompagne d’une nouvelle clé de secours.
new-password = Nouveau mot de passe
repeat-password = Confirmation
strength-none = Essayez quatre ou cinq mots sans rapport.
strength-weak = Facile à deviner. Ajoutez des mots sans rapport.
strength-fair = Moyen. Un mot de plus serait utile.
strength-good = Bon.
strength-strong = Robuste.
password-too-weak = Ce mot de passe est trop facile à deviner. Prenez quatre ou cinq mots sans rapport.
recovery-key = Clé de secours
key-group = Groupe { $number } sur { $total } : { $letters }
recovery-key-title = Conservez votre clé de secours
recovery-key-hint = C’est votre seul moyen d’accès si vous oubliez le mot de passe, et elle ne sera plus affichée. Gardez-la ailleurs que sur cet ordinateur.
recovery-key-hint-new = Elle remplace l’ancienne clé de secours et ne sera plus affichée. Gardez-la ailleurs que sur cet ordinateur.
recovery-key-is-saved = J’ai mis cette clé en lieu sûr
recovery-key-written = Enregistrée sous { $path }. Imprimez ce fichier ou déplacez-le hors de cet ordinateur.
print = Imprimer
desktop-no-printing = Ce bureau n’a pas de fenêtre d’impression. Enregistrez dans un fichier, puis imprimez-le.
recovery-key-test-title = Testez votre clé de secours
recovery-key-test-hint = Saisissez votre clé de secours pour vérifier qu’elle ouvre ce coffre. Rien n’est modifié.
recovery-key-works = Cette clé ouvre ce coffre.
recovery-key-make-new = Créer une nouvelle clé de secours
recovery-key-replace-hint = Saisissez votre mot de passe, qui ne change pas. Vous pourrez ensuite imprimer ou enregistrer la nouvelle clé.
recovery-key-replace = Utiliser cette clé
recovery-key-replaced = L’ancienne clé de secours ne fonctionne plus. Vos autres ordinateurs demanderont le mot de passe.
recovery-sheet-title = Clé de secours Countersign
recovery-sheet-use = Si vous oubliez le mot de passe, choisissez « Utiliser ma clé de secours » sur l’écran de verrouillage. Quiconque détient cette clé et le fichier de votre coffre peut lire vos comptes. Un changement de mot de passe remplace cette clé.
save-to-file = Enregistrer sous
create-vault = Créer mon coffre
change-password = Changer le mot de passe

## Locked, or unreadable

unlock = Déverrouiller
unlocking = Déverrouillage…
unlock-title = Countersign est verrouillé
quick-lock-hint = Saisissez votre PIN. Après trois erreurs, il faut le mot de passe.
quick-lock-change = Changer le PIN
quick-lock-use-pin = Utiliser mon PIN
quick-lock-use-system = Déverrouiller par le système
quick-lock-wrong-pin = { $count ->
        [one] PIN incorrect. Il reste un essai.
       *[other] PIN incorrect. Il reste { $count } essais.
    }
quick-lock-out-of-tries = C’était le troisième PIN incorrect. Saisissez votre mot de passe.
quick-lock-not-confirmed = Le système n’a pas confirmé votre identité. Réessayez, ou déverrouillez autrement.
desktop-no-user-check = L’authentification système est indisponible : il manque polkit, son agent ou la règle de Countersign. Déverrouillez autrement.
quick-lock-offer = La prochaine fois, un PIN court pourrait suffire.
quick-lock-choose = Choisir un PIN
quick-lock-choose-hint = De 4 à 12 chiffres, pour cet ordinateur. Après un redémarrage, huit heures ou trois erreurs, il faut le mot de passe.
quick-lock-bad-pin = Un PIN compte de 4 à 12 chiffres, et rien d’autre.
quick-lock-pins-differ = Les deux PIN diffèrent. Ressaisissez le second.
quick-lock-pin-set = Vous pouvez désormais déverrouiller avec votre PIN.
gate-for-quick-lock = Il faut votre mot de passe pour configurer un déverrouillage plus rapide.
lock-fully = Verrouiller entièrement
quick-pin-or-password = PIN ou mot de passe
quick-hint-system = Entrée : via le système
settings-unlocking = Déverrouillage
settings-pin = Déverrouiller avec un PIN
settings-pin-detail = Une personne à votre bureau n’a que trois essais. Un disque volé exige toujours le mot de passe.
settings-system-check = Déverrouiller par authentification système
settings-system-check-detail = Utilise votre mot de passe de session ou votre empreinte. Un disque volé exige toujours le mot de passe du coffre.
copied-late = Copié. Le code suivant le remplace dans { $seconds } s.
copied-next = Le presse-papiers contient maintenant le code suivant.
unlock-use-recovery-key = Utiliser ma clé de secours
unlock-use-password = Utiliser mon mot de passe
unlock-go-back = Garder l’ancien mot de passe
unlock-calculator-waits = Une calculatrice veut se connecter. Déverrouillez pour lui répondre.
unlock-something-waits = Déverrouillez pour continuer avec ce que vous venez d’ouvrir.
unlock-draft-waits = Déverrouillez pour reprendre où vous en étiez.
draft-banner = Ce que vous avez saisi n’est pas encore enregistré.
draft-discard = Abandonner
draft-of-other-vault = Ce que vous avez saisi avant le verrouillage appartient à un autre coffre, et ne peut pas être repris ici.
lock-keyring-failed = La fenêtre est verrouillée, mais la clé de cet appareil est peut-être encore dans le trousseau. { $cause }
lock-key-stays = Verrouillé. La clé de cet appareil n’a pas pu être retirée du trousseau : Countersign l’ignore et réessaiera. { $cause }
recover-title = Récupérer votre coffre
recover-hint = Saisissez votre clé de secours. Vous choisirez ensuite un nouveau mot de passe.
lost-both = Je l’ai perdue aussi
lost-both-title = Personne ne peut ouvrir ce coffre
lost-both-hint = Il faut son mot de passe ou sa clé de secours. Quel que soit votre choix, son fichier reste tel quel, au cas où vous retrouveriez l’un des deux.
lost-both-open = Ouvrir un autre coffre
lost-both-kept = Votre ancien coffre est toujours dans { $path }.
trouble-title = Impossible d’ouvrir votre coffre
trouble-newest = Dernière
trouble-no-backup = Cet ordinateur n’en a aucune sauvegarde. Restaurez depuis votre dossier de sauvegarde, si vous en avez un.
trouble-restore = Restaurer la sauvegarde
trouble-restored = Votre coffre est restauré.
trouble-start-over = Créer un nouveau coffre vide
password-or-recovery-key = Mot de passe ou clé de secours
repair = Réparer

## Codes

tab-codes = Codes
tab-calculator = Calculette
tab-services = Services
tab-settings = Paramètres
tab-moving = Import et export
tab-tools = Outils
tab-panes = Volets
search = Rechercher
scan = Scanner
scan-screen = Scanner l’écran
scan-waiting = En attente du bureau…
scan-refused-title = Captures d’écran refusées
scan-refused = Le bureau a retenu votre refus des captures. Pour les autoriser, choisissez « Redemander ». Choisir une zone ne demande aucune autorisation.
scan-failed-title = L’écran n’a pas pu être lu
scan-area = Choisir une zone
scan-paste = Coller une capture
scan-ask-again = Redemander
scan-again = Réessayer
add-account = Ajouter un compte
import-file = Ouvrir image ou fichier
import-from-app = Importer d’une autre appli
scan-camera = Scanner avec la caméra
use-camera = Avec la caméra
camera-hint = Présentez le code QR à la caméra, à une vingtaine de centimètres.
camera-so-far = { $count ->
        [one] { $count } compte pour l’instant.
       *[other] { $count } comptes pour l’instant.
    }
camera-enough = Continuer ainsi
source-camera = votre caméra
next = Suivant
pin = PIN
pin-title = PIN de ce compte
pin-hint = Le PIN fait partie de la clé : un PIN incorrect donne de faux codes, sans avertissement. Vous pouvez le changer dans le menu du compte.
pin-enter = Saisir le PIN
pin-change = Définir le PIN
pin-save = Valider et copier
note-add = Ajouter une note
note-show = Afficher la note
note = Note
note-example = Ce que vous voulez garder avec ce compte
note-saved = La note est enregistrée.
note-unsaved = La note n’est pas enregistrée. Appuyez de nouveau sur Échap pour l’abandonner.
paste = Coller un lien ou une image
type-key = Saisir une clé
filter-all = Tous
filter-all-codes = Tous les codes
filter-favourites = Favoris
no-match = Aucun compte ne correspond.
matches = { $count ->
        [one] { $count } résultat.
       *[other] { $count } résultats. Précisez.
    }
matches-in-trash = { $count ->
        [one] { $count } dans la corbeille
       *[other] { $count } dans la corbeille
    }
quick-more = { $count } de plus en dessous
clear-search = Effacer la recherche
search-everywhere = Chercher partout
first-account-title = Ajoutez votre premier compte
first-account-hint = Dans les réglages de sécurité d’un site, activez la double authentification par application. Laissez son code QR à l’écran, puis scannez.
first-account-paste = Ou collez un lien ou une image avec Ctrl+V
in-trash = { $count ->
        [one] { $count } compte dans la corbeille
       *[other] { $count } comptes dans la corbeille
    }
next-code = Code suivant
next-is = puis { $code }
counter-is = compteur { $counter }
account-menu = Options de { $title }
is-favourite = favori
has-note = a une note
code-is-hidden = code masqué
list-spoken-hint = Tapez pour chercher. Entrée copie le code.
details-more = Plus
details-of = Détails de { $title }
list-hint = Un clic sur une ligne, ou Entrée, copie son code.
list-hint-selecting = Un clic sur une ligne, ou Entrée, la sélectionne.
list-hint-wide = Un clic sur la ligne : détails. Sur le code, ou Entrée : copie.
details-sites = Sites
details-versions = { $count ->
    [one] 1 changement de clé, de note ou de réglages
   *[other] { $count } changements de clé, de note ou de réglages
    }
copy-code = Copier le code
show-code = Afficher le code
favour = Ajouter aux favoris
unfavour = Retirer des favoris
edit = Modifier
show-qr = Afficher le code QR
delete = Supprimer
trashed = { $count ->
        [one] Compte { $title } mis à la corbeille.
       *[other] { $count } comptes mis à la corbeille.
    }
untrashed = { $count ->
        [one] Compte { $title } restauré.
       *[other] { $count } comptes restaurés.
    }

## Adding and editing

form-title-found = Ajouter ce compte ?
form-title-edit = Modifier le compte
form-key = Clé
form-in-trash = { $title } a cette clé, et se trouve dans la corbeille avec sa note et ses étiquettes.
form-namesake = Vous avez déjà { $title }, avec une autre clé.
replace-title = Remplacer la clé de ce compte ?
replace-hint = Remplacez-la si le site vous a donné une nouvelle clé. Le compte garde ses étiquettes, ses sites et sa note, et l’ancienne clé reste dans ses versions précédentes.
replace-key = Remplacer la clé
keep-both = Garder les deux
key-replaced = { $title } a sa nouvelle clé. L’ancienne est dans ses versions précédentes.
form-add-as-new = L’ajouter plutôt comme nouveau compte
form-key-example = Clé de configuration du site
form-first-code = Le site demande un code pour terminer ? Cliquez sur celui-ci pour le copier. L’ajout du compte le copie aussi.
first-code-copied = Son code est copié : collez-le dans la page de configuration du site.
form-key-needed = Saisissez d’abord la clé. Les sites l’affichent souvent sous « Impossible de scanner le code ? ».
form-key-not-kept = Aucun code n’est affiché, car la clé n’a pas pu être enregistrée. { $cause }
form-preview-hint = Le code s’affichera ici pendant la saisie.
form-issuer = Site ou service
form-issuer-example = Exemple
form-name = Nom d’utilisateur
form-name-example = vous@example.com
form-tags = Étiquettes
form-tags-example = Travail, Finances
form-more-options = Plus d’options
form-fewer-options = Moins d’options
form-kind = Type
form-key-spelling = La clé est écrite en
form-base32 = Base32
form-hex = Hexa
form-suite = Suite
form-algorithm = Algorithme
form-digits = Chiffres
form-period = Secondes par code
form-counter = Compteur suivant
form-parameters-hint = Ne modifiez ces valeurs que si le site le demande. Sinon, il refusera les codes.
add-anyway = Ajouter malgré tout
show-it = Afficher
import-title = { $count ->
        [one] { $count } compte trouvé
       *[other] { $count } comptes trouvés
    }
import-from = Depuis { $app }
import-new = { $count ->
        [one] { $count } nouveau
       *[other] { $count } nouveaux
    }
import-duplicates = { $count } déjà là
import-skipped = { $count ->
        [one] { $count } ignoré
       *[other] { $count } ignorés
    }
import-some-skipped = { $count ->
        [one] { $count } entrée ne peut pas être importée. L’onglet « ignoré » explique pourquoi.
       *[other] { $count } entrées ne peuvent pas être importées. L’onglet « ignorés » explique pourquoi.
    }
import-tick-all = Tout cocher
import-tick-none = Tout décocher
import-key-twice = { $title } a la même clé que { $first } : seul { $first } est ajouté.
import-adds-note = Vous avez déjà { $title }. Sa note sera ajoutée.
import-adds-recovery-codes = Vous avez déjà { $title }. Ses codes de secours seront ajoutés.
note-move-codes = Sortir les codes de la note
import-adds-pin = Vous avez déjà { $title }. Son code PIN sera ajouté.
import-adds-version = Vous avez déjà { $title }, avec une autre note, un autre code PIN, un autre décalage ou d’autres codes de secours. Le nouveau est gardé comme version précédente.
import-raises-counter = { $title } a un compteur plus élevé dans l’autre application. Celui d’ici sera aligné.
import-add = { $count ->
        [one] Ajouter { $count } compte
       *[other] Ajouter { $count } comptes
    }
import-restore = { $count ->
    [one] En rétablir 1 depuis la corbeille
   *[other] En rétablir { $count } depuis la corbeille
    }
import-restore-detail = Avec son nom, sa note et ses étiquettes, plutôt qu’en nouveau compte.
import-plain-reminder = Le fichier non chiffré est toujours sur le disque ; supprimez-le une fois les codes vérifiés.
import-plain-has-more = Le fichier en clair est toujours sur le disque. Gardez-le : il contient plus que ce qui a été importé, ou un compte est peut-être incorrect.
imported = { $count ->
        [one] { $count } compte ajouté.
       *[other] { $count } comptes ajoutés.
    }
path-hint = Ce bureau n’a pas de sélecteur de fichiers : saisissez le chemin. Vous pouvez aussi déposer un fichier sur la fenêtre.
path-name = Chemin
path-example = ~/Téléchargements/export.json
gate-title = Saisissez votre mot de passe
gate-for-qr = Le code QR contient la clé secrète de ce compte.
gate-for-note = Une note peut contenir des secrets.
gate-for-recovery-codes = Un code de secours permet de se connecter au site sans authentificateur.
gate-for-phone = Le mot de passe du coffre est nécessaire, car cela décide de quel dossier viennent les comptes de votre téléphone.
gate-for-history = Les versions précédentes montrent des clés, des PIN et des notes.
gate-for-export = Un export contient vos clés secrètes.
gate-for-practice = C’est seulement pour vérifier que vous le connaissez encore. Sinon, verrouillez le coffre et utilisez votre clé de secours.
password-reminder = Vous n’avez pas saisi votre mot de passe depuis un mois. Le connaissez-vous encore ?
password-practise = Vérifier
password-practised = C’est le bon. Il vous sera redemandé dans un mois.
gate-for-service = Cela détermine où est envoyé le secret du compte.
gate-for-keyfile = L’étape suivante peut enregistrer ou envoyer le jeton secret de ce fichier de clé.
gate-for-password = Saisissez d’abord votre mot de passe actuel.
gate-for-cookie = Qui a le cookie reste connecté en votre nom, même après un verrouillage.
gate-for-authen = Ceci décide quel appareil peut se connecter au nom de cet utilisateur.
gate-for-parameters = Ces options changent les codes du compte, et peuvent montrer ceux à venir.
gate-for-browser = Un navigateur associé reçoit des codes dès que le coffre est déverrouillé.
gate-for-erasing = Ce qui est effacé ne peut plus être repris de la corbeille.
gate-for-location = Ceci décide où sont gardés votre coffre et ses sauvegardes.
gate-for-merge = Quiconque connaît votre ancien mot de passe a pu écrire ce fichier.
gate-for-setting = Ce réglage décide qui peut accéder à vos codes, et pour combien de temps.
gate-for-draft = Vous retrouverez alors ce que vous avez saisi.
gate-wrong-password = Mot de passe incorrect. Réessayez.
transfer-hint = Scannez ce code QR avec une autre application. Qui le voit peut générer vos codes.
qr-with-key = Code QR. Sa clé suit, pour la saisir à la place.
qr-of-transfer = Code QR, au milieu de la fenêtre. Sans caméra, exportez plutôt un fichier.

## Trash and backups

trash = Corbeille
trash-hint = Les comptes supprimés restent ici jusqu’à ce que vous les effaciez.
never-added = Jamais ajouté
never-added-banner = { $title } n’a jamais été ajouté. Sa clé est dans la corbeille, au cas où le site demanderait déjà ses codes.
never-added-add = L’ajouter
never-added-dismiss = Le laisser dans la corbeille
trash-empty-hint = La corbeille est vide. Les comptes supprimés y restent jusqu’à ce que vous les effaciez.
empty-trash = Vider la corbeille
erase = Effacer
erase-hint = Vérifiez d’abord que vous pouvez vous en passer pour vous connecter. Les anciennes sauvegardes gardent ces données jusqu’à un an.
backups = Sauvegardes sur cet ordinateur
backups-hint = Chaque modification donne lieu à une sauvegarde chiffrée. Restaurer récupère des comptes et n’en retire jamais.
backups-detail = Elles rétablissent ce qui a été supprimé, mais disparaissent avec ce disque.
backup-brings-back = Rétablit { $names }
backup-has-nothing-more = { $count ->
        [one] { $count } compte, rien à rétablir
       *[other] { $count } comptes, rien à rétablir
    }
backup-unreadable = Endommagée, ou autre mot de passe
backup-has-versions = A d’autres clés ou notes

## Settings

settings-appearance = Apparence
settings-show-calculator = Afficher le volet Calculette
settings-show-services = Afficher le volet Services
settings-theme = Thème
theme-system = Système
theme-light = Clair
theme-dark = Sombre
settings-hide-codes = Masquer les codes
settings-hide-codes-detail = Vous pouvez toujours les copier, sans qu’ils s’affichent.
settings-security = Sécurité
settings-idle = Verrouillage automatique après
settings-lock-with-screen = Verrouiller avec l’écran et en veille
settings-clipboard = Vider le presse-papiers après
certificates = Certificats approuvés
certificates-hint = Si le certificat d’un serveur est autosigné ou vient d’une autorité privée, choisissez son fichier PEM. Tiqr, les services et la passerelle s’y fieront, en plus de ceux du système.
certificates-forget = Ne se fier qu’à ceux du système
settings-remember = Mémoriser sur cet appareil
settings-remember-off = S’ouvre sans mot de passe, par le trousseau du système, tant que le bureau est déverrouillé. Le verrouillage de l’écran remplace le verrouillage automatique pour inactivité.
settings-remember-on = Le coffre se déverrouille avec votre écran. Si vous le verrouillez vous-même, le mot de passe est redemandé.
settings-remember-on-with-locking = Le coffre se déverrouille avec votre écran. Après un verrouillage automatique pour inactivité, ou manuel, le mot de passe est redemandé.
never = Jamais
seconds = { $count } s
minutes = { $count } min
hours = { $count } h
settings-tray-icon = Icône en zone de notification
settings-tray-detail = Copiez des codes sans ouvrir la fenêtre.
settings-no-tray = Ce bureau n’a pas de zone de notification : fermer la fenêtre quitte l’application.
settings-no-tray-but-stays = Ce bureau n’affiche pas de zone de notification.
settings-close-to-tray = Rester actif une fois la fenêtre fermée
backup-and-sync = Sauvegarde et synchro
settings-about =
    Countersign { $version }
    { $path }

## Quick search

quick-title = Recherche rapide
quick-hint-copy = Entrée copie
quick-hint-type = Maj+Entrée saisit
quick-hint-close = Échap ferme
quick-not-typed = { $cause } Le code est dans le presse-papiers.
typing-unsupported = Ce bureau ne permet pas à un programme de saisir du texte dans un autre.
typing-no-window = La fenêtre d’où vous venez n’est plus active ; rien n’a donc été saisi.
typing-no-key = Un des caractères du code est absent de la disposition du clavier ; rien n’a donc été saisi.
typing-keys-held = Une touche était encore enfoncée ; rien n’a donc été saisi.
typing-refused = Le bureau n’a pas autorisé la saisie.
typing-no-accessibility = Pour saisir, activez Countersign dans Réglages Système, Confidentialité et sécurité, Accessibilité.
typing-just-allowed = La saisie est désormais autorisée. Rien n’a été saisi cette fois, car la demande d’autorisation a pris le focus clavier.
typing-allowed-for-now = Le bureau ne retient pas cette autorisation : la saisie fonctionne jusqu’à l’arrêt de Countersign ou du contrôle à distance. Rien n’a été saisi cette fois.
hotkey-purpose = Rechercher un code
hotkey-malformed = Un raccourci associe Ctrl, Alt ou Super à une lettre, un chiffre, Space ou F1 à F12, par exemple Ctrl+Alt+Space.
hotkey-off = Désactivé
hotkey-on = Activé
hotkey-works = Ouvre une petite fenêtre de recherche par-dessus n’importe quel programme.
hotkey-chosen-by-desktop = Ouvre une petite fenêtre de recherche par-dessus tout programme. Les touches se changent dans les réglages du bureau.
hotkey-no-keys = Aucun raccourci n’est encore attribué. Choisissez-en un dans les réglages du bureau.
hotkey-asking = En attente du bureau, qui peut d’abord vous poser la question.
hotkey-hint = Un code dans tout programme avec { $keys }.
menu-entry-offer = Ajouter Countersign au menu des applications ?
menu-entry-add = Ajouter au menu des applications
menu-entry-detail = Les liens s’ouvriront dans Countersign, et Wayland en a besoin pour le raccourci.
menu-entry-added = Countersign est maintenant dans le menu des applications.
turn-on = Activer
no-thanks = Non, merci
hotkey-taken = Un autre programme utilise ce raccourci. Choisissez-en un autre.
hotkey-unsupported = Countersign n’a pas pu définir de raccourci global. Dans les paramètres de clavier du bureau, attribuez-en un à cette commande :
copy-command = Copier la commande
desktop-search-copies = Copier le code
keys-ctrl = Ctrl
keys-shift = Maj
keys-space = Espace
keys-escape = Échap

## The clock

clock-title = Mes codes sont refusés
clock-hint = Les codes dépendent de l’heure : la cause habituelle est donc une horloge déréglée. Comparez-la à celle d’un serveur ou de votre téléphone.
clock-by-server = Serveur
clock-by-phone = Téléphone
clock-by-hand = À la main
clock-server = Serveur HTTPS à interroger
clock-server-hint = Il reçoit une seule requête, sans aucune de vos données, et voit votre adresse IP.
clock-ask = Interroger
clock-phone-code = Code actuel sur votre téléphone
clock-next-code = Le code suivant de votre téléphone
clock-phone-hint = Pour le compte ci-dessus. Rien n’est envoyé.
clock-compare = Comparer
clock-offset = Secondes à ajouter à l’heure de l’ordinateur
clock-offset-hint = S’applique à tous les comptes. Le décalage propre à un compte se règle dans Modifier.
clock-bad-offset = Un décalage est un nombre entier de secondes, de -172800 à 172800.
clock-bad-url = Ce n’est pas l’adresse d’un serveur HTTPS. Essayez une adresse comme https://example.com.
clock-no-date = { $host } n’a pas indiqué l’heure. Essayez un autre serveur.
clock-no-fit = Le compte ne donne pas ce code à un jour près. S’il est bien saisi, la clé ou ses réglages diffèrent de ceux du téléphone : ajoutez de nouveau le compte.
clock-fits-far-off = Ce code correspond à une heure éloignée de { $span }, mais un code mal saisi peut le faire par hasard.
clock-second-code-needed = Attendez le code suivant de votre téléphone, et saisissez-le aussi.
clock-not-in-a-row = Ce ne sont pas deux codes consécutifs. L’un est peut-être mal saisi : recommencez avec le code que votre téléphone affiche maintenant.
clock-right = L’heure est exacte. Si les codes sont encore refusés, l’horloge du site est peut-être déréglée, ou il vous a attribué une nouvelle clé.
clock-behind = L’horloge de cet ordinateur retarde de { $span }.
clock-ahead = L’horloge de cet ordinateur avance de { $span }.
clock-advice = Le mieux est de la remettre à l’heure. En attendant, Countersign peut compenser l’écart.
clock-offset-outdated = L’horloge de cet ordinateur est juste : le décalage de { $seconds } s fausse les codes.
clock-offset-unsure = Les codes sont décalés de { $seconds } s à cause d’une horloge fausse. Depuis, l’ordinateur a redémarré ou l’horloge a été réglée : ce décalage est peut-être périmé.
clock-correct-all = Corriger tous les codes
clock-offset-now = { $seconds ->
        [0] Les codes suivent l’horloge de cet ordinateur.
       *[other] Les codes sont générés avec un décalage de { $seconds } s.
    }
clock-unsynchronised = Le système indique que son horloge n’est pas synchronisée ; les codes risquent d’être refusés.
clock-differs = L’horloge de cet ordinateur diffère de { $span } de celle de { $host } ; les codes risquent d’être refusés.
clock-warn = Avertir si l’horloge est désynchronisée
form-time-offset = Décalage en secondes
export-no-time-offset = Ce format ne gère pas le décalage d’horloge. Retirez le décalage du compte pour l’exporter.
cli-try-clock = Pour vérifier l’horloge, lancez « countersign clock check ».
cli-try-codes-work = Si les codes fonctionnent, confirmez-le avec « countersign edit { $id } --codes-work ».
cli-try-force = Rien n’a été ajouté. Si c’est bien la clé, ajoutez-la avec --force.
cli-clock-try-apply = --apply s’en charge.
cli-clock-try-two-codes = Pour appliquer un si grand décalage, donnez deux codes consécutifs : --code PREMIER --code SECOND.
cli-clock-synchronised = Le système indique que son horloge est synchronisée. Pour vous en assurer, indiquez --url ou --code.
cli-clock-unknown = Le système n’indique pas si son horloge est juste. Donnez --url ou --code pour le savoir.

## Pictures, order and several accounts at once

picture-choose = Choisir une image
picture-marks = Logos intégrés
picture-file = D’un fichier
picture-no-mark = Aucun logo ne porte ce nom. Vous pouvez prendre une image dans un fichier.
picture-hint = Un fichier PNG, JPEG, WebP, GIF ou BMP. Une copie réduite est conservée dans le coffre.
picture-example = ~/Images/logo.png
picture-remove = Retirer l’image
picture-unreadable = Ce n’est pas une image d’au plus 4 096 pixels de côté. Choisissez un autre fichier.
picture-saved = Image enregistrée.
picture-removed = Image retirée.
select = Sélectionner
selected = { $count ->
        [one] { $count } choisi
       *[other] { $count } choisis
    }
select-all = Tout choisir
select-end = Quitter la sélection
move-up = Monter
move-down = Descendre
tags-change = Étiqueter
tags-question = { $count ->
        [one] Étiquettes de { $count } compte
       *[other] Étiquettes de { $count } comptes
    }
tags-new = Étiquette à ajouter
tags-hint = Une étiquette choisie s’ajoute à tous ces comptes ; une étiquette désactivée est retirée de tous.
tags-saved = Étiquettes enregistrées.

## Keys and the desktop

shortcuts = Raccourcis clavier
shortcuts-letters = Lettres
shortcuts-choose = Choisir un compte
shortcuts-menu = Menu du compte
shortcuts-show-password = Afficher le mot de passe saisi
shortcuts-select = Le sélectionner, ou tous
shortcuts-move = Le monter ou descendre
shortcuts-next-control = Élément suivant
shortcuts-close = Fermer la fenêtre
order-name = Par nom
order = Ordre des comptes
order-present = choisi
order-use = Par usage
order-hand = Manuel
order-hand-hint = Faites glisser une ligne pour la déplacer, ou appuyez sur Alt et une flèche.
settings-text-size = Taille du texte
percent = { $number } %
settings-language = Langue
language-machine-made = Les traductions sont automatiques.
settings-desktop = Bureau
settings-desktop-search = Comptes dans la recherche du bureau
settings-desktop-search-detail = Tapez-y le nom d’un site, et Entrée copie son code. La recherche ne voit que les noms, et rien pendant le verrouillage.
settings-autostart = Démarrer réduit avec la session
settings-autostart-hidden = Démarrer à la connexion, sans fenêtre
settings-open-links = Ouvrir les liens otpauth et Tiqr
settings-help = Aide
manual = Ouvrir le manuel (en anglais)

## The guide for moving in

guide-google = Affichez les codes QR de transfert
guide-google-how = Dans le menu de l’application, choisissez le transfert des comptes (ou des codes), puis l’export, et cochez les comptes voulus. S’ils sont nombreux, plusieurs codes QR se suivent, et il vous les faut tous.
guide-microsoft = Microsoft Authenticator ne permet pas d’exporter
guide-microsoft-how = Sur chaque site, reconfigurez la double authentification et scannez le nouveau code QR. Gardez l’ancienne application jusqu’à la fin, et pour les connexions que vous y approuvez.
guide-authy = Authy ne permet pas d’exporter
guide-authy-how = Sur chaque site, désactivez puis réactivez la double authentification, et scannez le nouveau code QR. Gardez Authy et votre compte Authy jusqu’à la fin.
guide-aegis = Exportez le coffre-fort
guide-aegis-how = Allez dans Paramètres › Importer & Exporter › Exporter. Choisissez « Aegis (.JSON) » et laissez « Chiffrer le coffre-fort » coché.
guide-2fas = Exportez un fichier de sauvegarde
guide-2fas-how = Allez dans Paramètres › Sauvegarde 2FAS › Exporter et donnez un mot de passe au fichier.
guide-ente = Exportez vos codes
guide-ente-how = Allez dans Paramètres › Données › Exporter les codes. Choisissez le format chiffré et donnez un mot de passe au fichier.
guide-bitwarden = Exportez en JSON
guide-bitwarden-how = Dans l’application mobile du gestionnaire, ouvrez Paramètres › Coffre › Exporter le coffre et choisissez « .json (Protégé par mot de passe) ». Dans Bitwarden Authenticator, ouvrez Paramètres › Exporter et choisissez « .json », qui n’est pas chiffré.
guide-keepassxc = Repérez le fichier de votre base de données
guide-keepassxc-how = Countersign ouvre directement le .kdbx, avec son mot de passe et son éventuel fichier de clé. S’il exige une clé matérielle, allez dans Base de données › Exporter › Fichier XML. Cet export contient vos mots de passe en clair : supprimez-le ensuite.
guide-1password = Exportez depuis l’application de bureau
guide-1password-how = L’export se trouve dans la barre des menus sur Mac, et dans le menu de l’application sous Windows et Linux. Choisissez votre compte et le format 1PUX. Le fichier contient tous vos mots de passe en clair : supprimez-le ensuite.
guide-apple = Exportez vos mots de passe sur un Mac
guide-apple-how = Ouvrez l’application Mots de passe et, depuis le menu Fichier, exportez tous les mots de passe vers un fichier. Ce CSV les contient tous en clair : supprimez-le ensuite.
guide-proton = Exportez depuis Authenticator ou Pass
guide-proton-how = Dans Proton Authenticator, allez dans Paramètres › Exporter et définissez un mot de passe. Dans Proton Pass, exportez depuis les paramètres en JSON ou ZIP, sans PGP. Le fichier de Pass contient vos mots de passe en clair : supprimez-le ensuite.
guide-lastpass = Exportez vos comptes vers un fichier
guide-lastpass-how = Dans les paramètres de LastPass Authenticator, choisissez le transfert des comptes, puis l’export vers un fichier plutôt qu’un code QR. Le fichier n’est pas chiffré : supprimez-le ensuite.
guide-duo = Duo Mobile ne permet pas d’exporter
guide-duo-how = Sur chaque site, reconfigurez la double authentification et scannez le nouveau code QR. Gardez Duo Mobile jusqu’à la fin, et au-delà si votre employeur ou votre école l’exige.
guide-freeotp = Enregistrez une sauvegarde
guide-freeotp-how = Sous Android, touchez l’icône « Sauvegarde » de la barre du haut et enregistrez le fichier. Il s’ouvre avec le mot de passe de sauvegarde choisi lors de la configuration de FreeOTP.
guide-andotp = Créez une sauvegarde chiffrée
guide-andotp-how = Ouvrez le menu et choisissez « Sauvegarde ». Prenez le type « Chiffré », et non OpenPGP, puis touchez « Créer une sauvegarde ».
guide-stratum = Sauvegardez dans un fichier chiffré
guide-stratum-how = Allez dans Menu Principal › Sauvegarder › Sauvegarder vers un fichier chiffré, et définissez un mot de passe.
guide-raivo = Exportez une archive ZIP
guide-raivo-how = Allez dans Settings › Export OTPs to ZIP archive. Inutile de décompresser l’archive. Elle s’ouvre avec votre mot de passe maître Raivo, et non le code de déverrouillage.
guide-gnome = Sauvegardez au format Aegis
guide-gnome-how = Allez dans Préférences › Sauvegarder/Restaurer. Sous « Sauvegarder », choisissez Aegis et donnez un mot de passe au fichier.
guide-steam = L’application Steam ne permet pas d’exporter
guide-steam-how = Steam n’affiche pas non plus de clé pour d’autres authentificateurs : gardez son application. Si vous avez déjà un maFile, par exemple de Steam Desktop Authenticator, Countersign le lit. S’il est chiffré, son manifest.json doit être dans le même dossier.
guide-yubico = Yubico Authenticator ne permet pas d’exporter
guide-yubico-how = Les clés sont dans la YubiKey et ne peuvent pas en sortir. Sur chaque site, reconfigurez la double authentification et scannez le nouveau code QR. Gardez les comptes sur la YubiKey jusqu’à la fin.
guide-which = Quelle appli ?
guide-other = Autre chose
guide-from = Depuis { $app }
guide-start = Choisissez votre ancienne appli dans la liste
guide-start-how = Vous verrez comment en sortir les comptes. Si vous avez déjà un fichier, continuez directement.
guide-other-step = Cherchez un export ou une sauvegarde
guide-other-how = La plupart des applis en ont dans leurs réglages, et Countersign reconnaît le fichier tout seul. Les codes QR et les liens otpauth marchent aussi. Sinon, reconfigurez la double authentification sur chaque site.
guide-show = Scannez les codes QR ici
guide-show-how = Dans n’importe quel ordre. Une photo de l’écran du téléphone marche aussi.
guide-camera = Utiliser la caméra
guide-pictures = Ouvrir des images
guide-bring = Ouvrez le fichier ici
guide-bring-how = Depuis un téléphone, transférez-le par câble ou par un autre moyen sûr. Vous verrez les comptes avant tout enregistrement.
guide-open = Ouvrir le fichier
guide-anew = Scannez le nouveau code QR de chaque site
guide-anew-how = Ouvrez les réglages de sécurité du site sur cet ordinateur, et laissez son code QR à l’écran.
guide-confirm = Donnez au site un code d’ici
guide-confirm-how = Cela termine la configuration. S’il affiche de nouveaux codes de secours, gardez-les dans la note du compte.
guide-compare = Comparez un code avec celui de l’ancienne appli
guide-compare-how = Gardez l’ancienne appli jusqu’à une première connexion réussie.
guide-progress = Codes QR lus : { $read } sur { $total }
guide-review = Voir ceux-ci
guide-again = Recommencer

## The browser extension

settings-browser = Navigateur
browser-pitch = Une extension pour Firefox et Chromium ne saisit un code que sur son propre site : un site d’hameçonnage n’en reçoit aucun. Elle signale aussi un code QR Tiqr affiché sur un autre site.
browser-no-store = L’extension n’est dans aucune boutique : elle se charge depuis un dossier.
browser-set-up = Configurer l’extension
browser-load-title = Charger l’extension
browser-copy-folder = Copier le chemin
browser-load-chromium = Chrome, Chromium et similaires : ouvrez chrome://extensions, activez le mode développeur, puis chargez ce dossier comme extension non empaquetée.
browser-load-firefox = Firefox : dans about:debugging, chargez le manifest.json du dossier comme module temporaire. Il dure jusqu’à la fermeture de Firefox. Le Firefox ordinaire ne le gardera qu’une fois publié chez Mozilla ; Firefox ESR le peut, comme l’explique le manuel.
browser-then-pair = L’extension ouvre ensuite une page d’appairage.
browser-paired-title = Navigateurs appairés
browser-none-paired = Aucun pour l’instant. Chargez l’extension comme ci-dessous.
browser-paired-since = Depuis le { $time }
browser-revoke = Révoquer
browser-revoked = { $browser } n’est plus appairé.
browser-is-on = Autoriser l’extension
browser-is-on-detail = Désactiver annule l’appairage de tous les navigateurs et supprime le dossier de l’extension.
browser-pair-title = Appairer avec { $browser } ?
browser-pair-hint = N’appairez que si l’extension affiche ce même code. Elle pourra obtenir le code d’un site tant que le coffre est déverrouillé.
browser-pair = Appairer
browser-paired = { $browser } est appairé.
browser-no-vault = Countersign n’a pas de coffre à ouvrir. Voyez sa fenêtre.
browser-busy = Terminez ou fermez ce qui est ouvert dans Countersign, puis réessayez.
browser-several-keys = Plusieurs éléments de cette page ressemblent à une clé. Copiez la bonne, et collez-la dans Countersign.
browser-waited-too-long = Le déverrouillage a pris plus de deux minutes. Réessayez.
browser-link-title = Associer un compte à ce site
browser-link-search = Quel compte ?
browser-link-question = Donner ses codes à ce site ?
browser-link-elsewhere = { $title } appartient déjà à { $sites }, qui a un autre propriétaire. C’est peut-être un site d’hameçonnage. N’associez que si vous savez que c’est le même service.
browser-link-sibling = { $title } appartient déjà à { $sites }. Ceci est un autre hôte du même domaine.
browser-link = Associer
browser-link-anyway = Associer malgré tout
browser-linked = { $title } appartient désormais à { $site }.
site-page = Page
site-owner = Son domaine
site-in-capitals = En majuscules
site-international = Cette adresse a des lettres hors de A à Z, qui peuvent en imiter d’autres. Elle est affichée ici sous forme codée (Punycode).
site-imitates = Cela ressemble à { $site }, mais ne l’est pas.
site-widen = Autoriser tout { $domain }
site-widen-detail = N’activez pas ceci si d’autres peuvent publier des pages sur ce domaine.
site-remove = Retirer { $site }
sites-title = Sites de { $title }
sites-hint = L’extension saisit son code sur ceux-ci, et nulle part ailleurs.
sites-hint-tiqr = Un code QR de connexion venu de ces pages, ou des hôtes du service, ne donne pas d’alerte.
sites-add = Ajouter un site
details-fills-on = Saisi dans le navigateur sur
form-bound-to = Le navigateur le saisira sur { $site }.
form-fill-on = Saisir dans le navigateur sur { $site }
unlock-to-fill = Déverrouillez pour saisir un code sur { $host }.
unlock-browser-waits = Déverrouillez pour répondre à la demande du navigateur.
tiqr-shown-on = Affiché sur
tiqr-page-known = Cette page est connue comme appartenant à { $service }.
tiqr-page-unchecked = Countersign ignore quelle page a affiché ce code QR. Pour la vérifier, annulez et utilisez « Scanner cette page » dans l’extension.
tiqr-page-unknown-title = Cette page n’est pas connue comme { $service }
tiqr-page-unknown = C’est peut-être de l’hameçonnage, avec le code QR du vrai site. Vous connecter ouvrirait alors votre compte à son auteur. Le service est sur { $host }.
tiqr-page-unencrypted = La page n’est pas chiffrée : n’importe qui sur le réseau a pu la falsifier.
tiqr-do-not-log-in = Ne pas se connecter
tiqr-trust-page = Je fais confiance à cette page
tiqr-page-second-step = Celui qui gère { $host } pourrait être connecté à votre place.
tiqr-remember-page = Retenir cette page pour { $service }
tiqr-log-in-anyway = Continuer
cli-browser-on = Enregistré auprès de { $browsers }. L’extension est dans { $folder }
cli-browser-off = Aucun navigateur n’est configuré. "countersign browser install" s’en charge.

## Doctor

doctor-title = Vérifier cet ordinateur
doctor-checking = Vérification…
doctor-works = Disponible.
doctor-display = Affichage
doctor-clipboard = Presse-papiers
doctor-portals = Scan et choix de fichiers
doctor-keyring = Trousseau
doctor-tray = Icône de notification
doctor-shortcut = Raccourci global
doctor-extension = Extension de navigateur
doctor-clock = Horloge
doctor-backups = Sauvegardes
doctor-extension-off = Non configurée. Pour remplir les codes dans le navigateur, ouvrez Paramètres, Navigateur ou lancez « countersign browser install ».
doctor-extension-unpaired = Aucun navigateur n’est encore appairé. Chargez l’extension et cliquez sur son bouton.
doctor-extension-paired = Un navigateur est appairé.
doctor-extension-flatpak = Le bac à sable du Flatpak empêche les navigateurs d’atteindre Countersign. Pour utiliser l’extension, installez un autre paquet, qui ouvre le même coffre.
doctor-flatpak = Flatpak
doctor-flatpak-lacks = Son bac à sable masque les périphériques, les services du système et les autres programmes. Il n’a donc ni caméra, ni passerelle pour calculatrice, ni authentification système, ni recherche du bureau, et ne remarque pas les verrous d’écran comme swaylock. Les autres paquets, si.
doctor-clock-synchronised = Le système la garde synchronisée.
doctor-clock-unsynchronised = Elle n’est pas synchronisée, les codes peuvent donc être refusés. Activez l’heure automatique dans les paramètres du système.
doctor-clock-unknown = Le système n’indique pas si elle est synchronisée. Si des codes sont refusés, lancez « countersign clock check ».
doctor-no-backup-folder = Aucune sauvegarde. Choisissez un dossier de sauvegarde sur un autre disque dans les paramètres ou avec « countersign vault backup-to ».
desktop-no-tray = Ce bureau n’affiche pas d’icônes de notification. Sous GNOME, installez l’extension AppIndicator. Ailleurs, ajoutez une zone de notification au panneau.
desktop-no-shortcut = Ce bureau n’offre pas de raccourci global aux applications. Dans ses paramètres du clavier, attribuez-en un à « countersign quick ».

## Recovery codes

recovery-codes = Codes de secours
recovery-codes-keep = Garder des codes de secours
recovery-codes-offer = Une fois le code accepté, { $title } vous donnera peut-être des codes de secours.
recovery-codes-offer-keep = Garder les codes
recovery-codes-paste = Collez les codes ici, même entourés de texte
recovery-codes-open-file = Ouvrir le fichier du site
recovery-codes-from-note = Les prendre dans la note
recovery-codes-no-picker = Ce bureau n’a pas de sélecteur de fichiers. Ouvrez le fichier dans un éditeur et collez son texte ici.
recovery-codes-found = { $count ->
        [one] { $count } code trouvé. Comparez-le à celui du site.
       *[other] { $count } codes trouvés. Comparez-les à ceux du site.
    }
recovery-codes-unsure = { $count ->
        [one] Est-ce un seul code ? Cochez-le pour le garder. S’il y en a plusieurs, mettez-en un par ligne ci-dessus.
       *[other] Sont-ce des codes ? Cochez ceux à garder. Si plusieurs sont collés, mettez-en un par ligne ci-dessus.
    }
recovery-codes-replace = Ils remplacent les anciens codes
recovery-codes-replace-detail = De nouveaux codes annulent en général les anciens, qui restent dans une version antérieure.
recovery-codes-save = { $count ->
        [one] Garder { $count } code
       *[other] Garder { $count } codes
    }
recovery-codes-saved = { $count ->
        [one] { $count } code de secours enregistré.
       *[other] { $count } codes de secours enregistrés.
    }
recovery-codes-unsaved = Les codes ne sont pas enregistrés. Appuyez encore sur Échap pour les abandonner.
recovery-codes-count = libres : { $left }, utilisés : { $used }
recovery-codes-hint = Utilisez-en un quand le site refuse le code habituel. Chacun ne sert qu’une fois.
recovery-codes-take = Utiliser un code
recovery-codes-taken = Il est copié et marqué comme utilisé. Collez-le là où le site demande un code de secours.
recovery-codes-show = Tout afficher
recovery-codes-hide = Les masquer
recovery-codes-add = Nouveaux codes
recovery-code-used = utilisé
recovery-codes-few-left = { $count ->
        [one] Il ne reste que { $count } code de secours. Demandez-en d’autres dans les réglages de sécurité du site.
       *[other] Il ne reste que { $count } codes de secours. Demandez-en d’autres dans les réglages de sécurité du site.
    }
recovery-codes-none-left = Tous les codes de secours sont utilisés. Demandez-en d’autres dans les réglages de sécurité du site.
recovery-codes-none = Ce compte n’a pas de codes de secours. Ajoutez ceux que le site vous a donnés.
recovery-codes-too-many = Un compte garde au plus { $limit } codes de secours. Ne donnez que ceux d’un seul site.
recovery-codes-text-too-long = Ce texte dépasse 200 ko, c’est trop pour des codes de secours. Ne copiez que la partie avec les codes.
recovery-codes-not-found = Aucun code de secours trouvé. Mettez un code par ligne. Une suite de mots a sa place dans la note.
recovery-codes-not-text = Ce fichier n’est pas du texte brut en UTF-8. Si c’est un PDF ou un document, ouvrez-le et copiez les codes.
cli-recovery-code-unsure = La ligne { $line } contient peut-être un code, qui n’a pas été ajouté. Si c’en est un, utilisez --force.
cli-recovery-code-question = « { $text } » est-il un code de secours ?
cli-recovery-codes-question = { $count ->
        [one] Enregistrer { $count } code ?
       *[other] Enregistrer { $count } codes ?
    }
cli-recovery-codes-none-sure = Rien n’a été ajouté, car rien n’était à coup sûr un code de secours.

## Tidying: tags, dates and duplicates

tag-menu = Options de l’étiquette { $tag }
tag-rename = Renommer l’étiquette
tag-rename-hint = Elle change sur tous les comptes. Le nom d’une autre étiquette les fusionne.
tag-name = Nom de l’étiquette
tag-remove = Retirer l’étiquette
tag-renamed = { $count ->
        [one] Étiquette renommée sur { $count } compte.
       *[other] Étiquette renommée sur { $count } comptes.
    }
tag-removed = { $count ->
        [one] Étiquette retirée de { $count } compte.
       *[other] Étiquette retirée de { $count } comptes.
    }
tag-empty = Une étiquette doit avoir un nom.
tag-unknown = Aucun compte n’a cette étiquette. Vérifiez son orthographe.
cli-no-tags = Aucun compte n’a d’étiquette.
date-added = Ajouté le { $date }
date-used = Dernier usage ici le { $date }
date-deleted = Supprimé le { $date }
filter-duplicates = Doublons
duplicate-name-mark = { $number } sur { $total } de ce nom
duplicate-key-mark = clé en double
duplicates-compare = Comparer les doublons
duplicates-title = Lequel voulez-vous garder ?
duplicates-same-key = Ils ont la même clé, un seul suffit. Il reprend les étiquettes et les sites des autres, qui vont à la corbeille. S’il a déjà une note ou des codes de secours, ceux des autres sont gardés dans Versions précédentes.
duplicates-other-keys = Leurs clés diffèrent, et un site n’accepte en général que la dernière. Connectez-vous avec un code avant de choisir. Les autres vont à la corbeille.
duplicates-keep = Garder celui-ci
duplicates-keep-all = Tout garder
duplicates-trashed = { $count ->
        [one] { $count } doublon mis à la corbeille.
       *[other] { $count } doublons mis à la corbeille.
    }

## The phone

phone = Téléphone
phone-intro = Voyez quels comptes manquent à votre téléphone, et transférez les nouveaux dans les deux sens. Rien n’est jamais supprimé.
phone-with-folder = Aegis, Ente, Stratum ou 2FAS
phone-with-folder-hint = Faites sauvegarder l’application dans un dossier que Syncthing ou un cloud apporte sur cet ordinateur. Dans 2FAS, exportez-y à la main.
phone-without-folder = Toute autre application
phone-without-folder-hint = Comparez une fois avec son export. Dans Google Authenticator, choisissez « Transférer des comptes », puis montrez les codes QR à la caméra ou ouvrez leurs images.
phone-open-export = Ouvrir un export
phone-follow = Suivre ses sauvegardes
phone-follow-hint = Choisissez le dossier où arrivent les sauvegardes du téléphone. Countersign ne fait que le lire, et garde leur mot de passe dans votre coffre.
phone-folder-example = ~/Sync/Aegis
phone-password = Mot de passe des sauvegardes
phone-password-example = Si elles en ont un
phone-follow-start = Suivre
phone-enter-password = Le saisir
phone-change = Modifier
phone-stop = Ne plus suivre
phone-forget = L’oublier
phone-following = Dossier suivi : { $path }.
phone-not-followed = Aucun dossier de téléphone n’est suivi.
phone-compared-once = Les changements ultérieurs sur le téléphone n’apparaissent qu’à la prochaine comparaison.
phone-backup-age = { $count ->
        [0] La dernière sauvegarde du téléphone date du { $time }, il y a moins d’un jour.
        [one] La dernière sauvegarde du téléphone date du { $time }, il y a un jour.
       *[other] La dernière sauvegarde du téléphone date du { $time }, il y a { $count } jours.
    }
phone-on-both = { $count ->
        [one] { $count } compte est des deux côtés.
       *[other] { $count } comptes sont des deux côtés.
    }
phone-in-step = Votre téléphone est à jour.
phone-only-there = Sur le téléphone seul
phone-only-here = Ici seulement
phone-differing = Même compte, autres codes
phone-differing-hint = La clé ou ses réglages diffèrent : le site n’accepte sans doute que les codes d’un côté. Essayez-les, puis copiez celui qui marche.
phone-deleted-here = Supprimés ici
phone-deleted-hint = Le téléphone les a encore, et ils ne sont plus proposés. Pour en récupérer un, restaurez-le depuis la corbeille ou importez la sauvegarde.
phone-here = Ici
phone-send = Envoyer
phone-send-one = Envoyer
phone-send-hint = Scannez les codes QR l’un après l’autre dans l’application, ou enregistrez un fichier et importez-le.
phone-only-by-file = Un code QR ne peut pas le transmettre à l’application. Utilisez un fichier.
phone-counter-warning = Un compte à compteur sur deux appareils répète des codes, que le site refuse. Ne l’utilisez que sur un seul.
phone-has-it = Sur le téléphone
phone-lacks-it = Absent du téléphone. Envoyer
phone-has-all = Le téléphone a déjà tous ces comptes : il n’y a rien à exporter.
phone-offer = Nouveau sur votre téléphone : { $names }.
phone-put-on = Aussi sur le téléphone
phone-put-on-offer = Voulez-vous aussi { $title } sur votre téléphone ?
phone-folder-away = Le dossier { $path } est inaccessible. Vérifiez son nom, ou connectez son disque.
phone-no-backup = Il n’y a pas encore de sauvegarde d’Aegis, 2FAS, Ente ou Stratum dans { $path }. Faites-en une dans l’application et attendez la synchronisation.
phone-needs-password = La sauvegarde du téléphone { $name } est chiffrée : il faut son mot de passe.
phone-wrong-password = Le mot de passe n’ouvre pas la sauvegarde du téléphone { $name }. Il a pu changer dans l’application, ou le fichier est incomplet.
phone-unreadable = La sauvegarde du téléphone { $name } est illisible : rien n’a changé. Si elle se synchronise encore, elle sera lue une fois complète. { $cause }
phone-unknown = Rien n’est encore connu de votre téléphone. Utilisez « countersign phone follow DOSSIER » ou « countersign phone compare FICHIER ».
phone-not-encrypted = La sauvegarde { $name } n’a pas de mot de passe alors que vous en avez donné un : elle n’a pas servi. Si elle vient de votre téléphone, suivez à nouveau le dossier sans mot de passe.
phone-compared-on = Comparé à un export le { $date }.
phone-counters-raised = { $count ->
        [one] { $count } compteur a rattrapé celui du téléphone.
       *[other] { $count } compteurs ont rattrapé ceux du téléphone.
    }
phone-folder-is-read-only = Ce dossier contient les sauvegardes de votre téléphone, et ce fichier pourrait passer pour l’une d’elles ou la remplacer. Choisissez un autre dossier.
cli-try-phone-password = Donnez-le avec « countersign phone follow DOSSIER --import-password-file FICHIER ».
cli-phone-is-followed = Un dossier est déjà suivi. Utilisez « countersign phone status », ou arrêtez avec « countersign phone follow --none ».
cli-phone-deleted = { $count ->
        [one] { $count } compte supprimé ici reste sur le téléphone seul.
       *[other] { $count } comptes supprimés ici restent sur le téléphone seul.
    }
cli-export-counts-here = Un compte à compteur sur deux appareils répète des codes. Pour l’envoyer quand même, ajoutez --with-counters.

## Security keys

key-generic-name = Clé de sécurité
key-mark-touch = { $key }, au toucher
key-get-code = Obtenir
key-touch = Touchez votre clé de sécurité si elle clignote.
key-by-touch = au toucher
key-touch-or-leave = Touchez la clé si elle clignote. Pour arrêter, retirez-la.
key-spare-differs = La clé de secours a un compte de ce nom qui donne d’autres codes. Retirez-le d’abord.
key-spare-no-counters = Une clé ne donne pas son compteur, donc celle de secours répéterait des codes utilisés.
key-no-service = Les clés de sécurité ont besoin du service de cartes à puce, qui ne tourne pas. Sous Linux, installez le paquet pcscd.
key-denied = Le service de cartes à puce refuse cette session. Utilisez la clé sur l’ordinateur lui-même.
key-none = Aucune clé de sécurité contenant des codes n’a été trouvée. Branchez une YubiKey ou une Nitrokey.
key-in-use = Un autre programme occupe la clé. Si c’est GnuPG, lancez « gpgconf --kill scdaemon ».
key-pulled-out = La clé de sécurité a été retirée. Branchez-la et réessayez.
key-needs-password = La clé de sécurité demande d’abord son mot de passe ou son PIN.
key-wrong-password = La clé de sécurité refuse ce mot de passe. Elle demande le sien, pas celui du coffre.
key-wrong-pin = { $count ->
        [one] PIN incorrect. La clé permet encore { $count } essai.
       *[other] PIN incorrect. La clé permet encore { $count } essais.
    }
key-not-touched = La clé de sécurité n’a pas été touchée à temps. Réessayez, et touchez-la quand elle clignote.
key-cancelled = L’attente de la clé de sécurité a été annulée.
key-code-expired = Le code avait expiré quand la clé a été touchée. Demandez-en un autre.
key-full = La clé de sécurité est pleine. Retirez-en d’abord un compte.
key-list-too-long = Cette Nitrokey a plus de noms qu’elle ne peut en transmettre à un lecteur de cartes. Raccourcissez-en ou retirez-en avec l’application de Nitrokey.
key-name-taken = La clé a déjà un compte de ce nom, qui reste intact. Retirez-le, ou renommez celui-ci.
key-account-gone = Ce compte n’est plus sur la clé de sécurité.
key-account-unchangeable = Ce compte est sur une clé de sécurité et ne peut pas être modifié ici. Son menu indique ce qui est possible.
key-other-code = La clé a donné un mauvais code pour ce compte, qui en a donc été retiré. Continuez à l’utiliser depuis le coffre.
key-unconfirmed = Il a été écrit sans être vérifié. Comparez ses codes à ceux du coffre avant de vous y fier. { $cause }
key-cannot-hold = La clé ne peut pas contenir ce compte. { $reason }
key-no-such-kind = Elle n’a pas de comptes du type « { $kind } ».
key-no-such-digits = Ses codes ont de 6 à 8 chiffres.
key-no-sha512 = Une Nitrokey n’a pas SHA512.
key-no-time-offset = Elle n’a pas de place pour un décalage horaire.
key-no-such-counter = Le compteur est trop élevé.
key-other-period = Son nom y indique une autre période.
key-name-length = Il lui faut un nom qui, avec l’émetteur, fait au plus { $limit } octets.
key-bad-reply = La réponse de la clé de sécurité est illisible. Rebranchez-la.
key-failed = La clé de sécurité a échoué avec l’état { $status }. Rebranchez-la.
key-is-locked = { $key } demande son mot de passe pour afficher ses comptes.
key-has-pin = { $key } a peut-être d’autres comptes derrière son PIN.
key-password-hint = Saisissez le mot de passe qui protège les comptes de cette clé.
key-pin-hint = { $count ->
        [one] Saisissez le PIN de cette clé. Il reste { $count } essai.
       *[other] Saisissez le PIN de cette clé. Il reste { $count } essais.
    }
key-remember = Retenir dans le coffre
key-password-forget = Oublier son mot de passe ou PIN
key-password-forgotten = Le coffre ne garde plus le mot de passe de la clé.
key-put = Mettre sur une clé de sécurité
key-put-hint = { $key } ne rend jamais un secret, donc le coffre garde sa copie.
key-with-touch = Demander un toucher avant chaque code
key-write = { $count ->
        [one] Écrire { $count } compte
       *[other] Écrire { $count } comptes
    }
key-writing = Écriture en cours. Touchez la clé chaque fois qu’elle clignote. Pour arrêter, retirez-la.
key-put-checked = Écrit et vérifié.
key-put-done = { $count ->
        [one] { $count } compte est sur { $key } et a donné le bon code. Le coffre garde sa copie.
       *[other] { $count } comptes sont sur { $key } et ont donné les bons codes. Le coffre garde ses copies.
    }
key-plug-in = Branchez la clé de sécurité.
key-plug-in-other = Branchez l’autre clé. Vous pouvez d’abord retirer celle-ci.
key-spare = Créer une clé de secours
key-spare-hint = { $first } a ces comptes, et { $key } ne les a pas.
key-spare-whole = { $key } a un compte pour chaque nom que montre { $first }.
key-not-in-vault = Le coffre ne l’a pas. Reconfigurez-le sur son site, et gardez-le cette fois dans le coffre.
key-remove = Retirer de la clé
key-remove-question = Effacer { $title } de { $key } ?
key-removed = { $title } n’est plus sur la clé.
key-copy-sure = Le coffre a aussi ce compte, et donne les mêmes codes.
key-copy-by-name = Le coffre a un compte de ce nom, mais son secret peut différer. Comparez d’abord un code de chacun.
key-copy-missing = C’est peut-être la seule copie, car le coffre ne l’a pas. Sans autre accès, vous ne pourriez plus entrer sur son site.
gate-for-key-writing = Cela copie des secrets sur une clé de sécurité.
gate-for-key-erasing = Cela efface définitivement un compte de la clé.
doctor-security-keys = Clés de sécurité
doctor-no-security-key = Le service de cartes à puce tourne, et aucune clé n’est branchée.
cli-key-password-needed = La clé de sécurité demande son mot de passe. Donnez-le avec --key-password-file.
cli-key-has-pin = La clé a peut-être d’autres comptes derrière son PIN. Donnez-le avec --key-password-file.
cli-key-no-match = Aucun compte de la clé ne correspond. « countersign security-key list » les affiche tous.
cli-key-several = Plusieurs clés sont branchées. Choisissez-en une avec --reader et une partie du nom de son lecteur :
cli-prompt-security-key-password = Mot de passe de { $key } :
