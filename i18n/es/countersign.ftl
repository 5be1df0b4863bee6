# Machine-made translation of the English catalogue. No native speaker has reviewed it.

app-name = Countersign
app-no-home = No hay una carpeta personal donde guardar las copias de seguridad y los ajustes. Define la variable HOME.

## Files

file-read-failed = No se puede leer { $path }: { $cause }
file-write-failed = No se puede escribir { $path }: { $cause }
file-too-large = { $path } supera el límite de { $limit } MiB. Comprueba que sea el archivo correcto.
file-outside-flatpak = El Flatpak no puede acceder a { $path }. Elígelo en el diálogo de archivos de la ventana, o permite su carpeta con «flatpak override --user --filesystem=CARPETA app.countersign.Countersign».
cause-not-found = no existe. Revisa el nombre.
cause-exists = ya existe y no se sobrescribe. Elige otro nombre.
cause-cut-off = parece que su disco está desconectado. Conéctalo y vuelve a intentarlo.
cause-permission = permiso denegado. Comprueba a quién pertenecen el archivo y su carpeta.
cause-folder = es una carpeta. Elige un archivo.
cause-disk-full = el disco está lleno. Libera espacio y vuelve a intentarlo.
cause-read-only = el disco es de solo lectura. Permite la escritura y vuelve a intentarlo.
cause-read-back = el disco devolvió datos distintos de los que se escribieron
cause-other = { $detail }. Revisa la ruta y el disco, y vuelve a intentarlo.

## Codes and accounts

otp-unsupported-algorithm = Algoritmo no compatible. Usa SHA1, SHA256 o SHA512.
otp-digits-out-of-range = Número de dígitos fuera de rango. Un código tiene de 1 a 10 dígitos.
otp-period-out-of-range = Periodo fuera de rango. Debe ser un número entero de segundos, 1 o más.
otp-counter-out-of-range = Contador fuera de rango. Debe ser un número entero, 0 o más.
kind-totp = Por tiempo
kind-hotp = Por contador
kind-steam = Steam
kind-motp = mOTP
kind-yandex = Yandex
kind-ocra = OCRA
kind-tiqr = Tiqr
kind-keyfile = Archivo de clave
kind-tinyauth = Tinyauth
kind-authen = Authen
kind-titan = Titan
kind-unknown = Requiere actualizar Countersign
account-unnamed = Sin nombre
account-label-too-long = Un nombre o una etiqueta supera los { $limit } caracteres. Usa un texto más corto.
account-note-too-long = La nota supera los { $limit } caracteres. Acórtala.
account-bad-site = Un sitio es un host como example.com, una dirección web o *.example.com para todo un dominio de un solo dueño.
account-pin-needed = Esta cuenta necesita su PIN para generar un código.
account-yandex-key-length = Una clave de Yandex tiene 26 o 42 caracteres. Cópiala completa.
account-yandex-checksum = Esta clave de Yandex tiene un error de escritura: su suma de control no coincide. Compárala letra por letra o escanea el código QR.
account-yandex-pin-length = Esta clave de Yandex lleva un PIN de { $length } dígitos. Escribe el PIN que elegiste en Yandex.
account-suite-needed = Una cuenta OCRA necesita su suite, como OCRA-1:HOTP-SHA1-6:QN08.
account-no-such-parameter = Las cuentas de tipo «{ $kind }» no permiten elegir { $parameter ->
        [algorithm] el algoritmo
        [digits] los dígitos
        [period] el periodo
        [suite] la suite
        [challenge] el desafío
        [pin] el PIN
       *[counter] el contador
    }. Omite ese dato o elige otro tipo.
account-counter-exhausted = El contador de esta cuenta llegó a su valor máximo. Vuelve a configurar la cuenta en el sitio.
account-unknown-kind = Esta cuenta se creó con una versión más reciente de Countersign. Actualiza la aplicación para usarla.
account-tiqr-has-no-code = Una cuenta Tiqr inicia sesión con el código QR de un sitio. Escanea ese código QR o pásalo a «countersign tiqr login».
account-keyfile-has-no-code = Un archivo de clave no genera códigos. «countersign keyfile packet» muestra sus credenciales.
account-service-has-no-code = Esta es una cuenta de { $kind }, que no genera códigos. «countersign --help» muestra sus comandos.
no-link-for-kind = Este tipo de cuenta no tiene un enlace ni un código QR que otra aplicación pueda leer.
link-lacks-offset = Un enlace no puede llevar el desfase de esta cuenta, así que los códigos de la otra aplicación serán distintos.

## The vault

vault-none = No hay ninguna bóveda en { $path }. Crea una con «countersign init» o abre la aplicación.
vault-vanished = No se encuentra la bóveda en { $path }. Si está en otro disco, conéctalo.
vault-exists = { $path } ya existe y nunca se sobrescribe. Elige otra ubicación con --vault.
vault-dangling-link = { $path } está tras un enlace roto, así que tu bóveda puede estar en un disco desconectado. Conéctalo, o quita el enlace para empezar una bóveda nueva.
vault-foreign = { $path } no es una bóveda de Countersign, o tiene el principio dañado. No se ha modificado.
vault-damaged = La bóveda en { $path } está dañada. No se ha modificado.
vault-newer = { $path } se guardó con una versión más reciente de Countersign (formato { $format }). Actualiza la aplicación para abrirlo.
vault-too-costly = Esta bóveda exige más memoria o tiempo que cualquier bóveda real, así que no se abrió. Usa una copia de seguridad.
vault-full = La bóveda superaría los 512 MiB, así que no se cambió nada. Vacía la papelera o usa una segunda bóveda.
vault-wrong-password = Contraseña incorrecta. Vuelve a intentarlo o usa tu clave de recuperación.
vault-empty-password = La contraseña está vacía. Elige una.
vault-untypable-password = La contraseña tiene un tabulador, un salto de línea u otro carácter que no se puede teclear. Elige una sin ellos.
vault-earlier-password = Es una contraseña o clave de recuperación anterior. Un archivo antiguo ha sustituido a la bóveda; escribe la contraseña actual para repararla.
vault-no-recovery-key = Esta bóveda no tiene clave de recuperación porque procede de una exportación. Usa la contraseña de la exportación.
vault-wrong-recovery-key = Esa no es la clave de recuperación de esta bóveda. Revisa que esté bien escrita y recuerda que cada contraseña nueva trae una clave nueva.
vault-malformed-recovery-key = Una clave de recuperación tiene ocho grupos de cuatro letras y dígitos. Comprueba que no falte ninguno.
vault-stale-device-key = La clave del llavero ya no abre la bóveda. Usa la contraseña.
vault-rekeyed = La contraseña de la bóveda se cambió en otro lugar, o la bóveda fue reemplazada por otra. Vuelve a desbloquearla.
vault-password-changed-elsewhere = La contraseña se cambió en otro ordenador. Escribe la nueva. Los cambios de este ordenador están a salvo.
vault-displaced = Lo que escribiste abre tu bóveda, pero otra ha sustituido su archivo. Escribe la contraseña de esa otra para combinar las dos.
vault-online-only = { $path } solo está en línea. En tu aplicación de sincronización, elige conservarlo en este ordenador.
vault-not-there-yet = No hay ninguna bóveda en { $path }. Revisa la ruta o espera a que tu aplicación de sincronización traiga el archivo.
vault-occupied = Ya hay otro archivo en { $path }, así que la bóveda no se movió.
vault-already-there = La bóveda ya está en { $path }.
vault-busy = Otro programa lleva 30 segundos guardando la bóveda. Espera a que termine, o ciérralo, y vuelve a intentarlo.
vault-account-gone = Esa cuenta se acaba de borrar. Puedes recuperarla con una copia de seguridad.
vault-no-backups = Este ordenador no tiene copias de seguridad de esta bóveda. Restáurala desde tu carpeta de respaldo.
vault-no-backups-there = { $path } no contiene copias de seguridad. Conecta su disco o elige otra carpeta.
vault-is-backup = { $path } sirve para restaurar y no se puede abrir como bóveda.
vault-not-a-folder = No hay ninguna carpeta en { $path }. Conecta su disco o crea antes la carpeta allí.
vault-folder-away = La carpeta de respaldo { $path } no está conectada o faltan sus copias de seguridad. Conecta su disco o vuelve a elegirla.
vault-other-key = Esta copia de seguridad es de otra bóveda y necesita su propia contraseña.
vault-set-aside = El archivo dañado se conserva como { $path }.
vault-also-at = También hay un archivo de esta bóveda en { $path }. Si es el que sincronizas, abre ese.
no-recovery-key = Esta bóveda no tiene clave de recuperación.
make-recovery-key = Crear
backup-folder = Carpeta de respaldo
backup-folder-hint = Elige una carpeta de otro disco, como una memoria USB o un NAS. Allí se guarda una copia de seguridad cifrada tras cada cambio, o en cuanto vuelva a conectarse.
backup-folder-example = /media/usb
back-up-now = Respaldar ya
backup-made = La copia de seguridad está hecha y comprobada.
backup-same-disk = Sin copia de seguridad: { $path } está en el mismo disco que la bóveda y solo sirve si algo lo sincroniza a otro lugar.
backup-stop = Dejar de respaldar allí
backup-stopped = Ya no se harán copias de seguridad en esa carpeta. Las existentes se conservan.
backup-last = La última copia de seguridad en { $path } se comprobó el { $time }.
backup-waits = Los cambios posteriores aún no tienen copia de seguridad. Conecta el disco, o elige de nuevo la carpeta si se vació.
backup-failed = La siguiente copia de seguridad falló: { $cause }
backup-no-folder = Sin copia de seguridad: no se ha elegido una carpeta.
backup-offer = Si este disco falla, perderás tus cuentas. Haz una copia de seguridad en otro.
backup-set-up = Elegir
backup-put-off = Preguntar en un mes
backup-stale = Tus últimos cambios no tienen copia de seguridad.
backup-away = Esa carpeta no está conectada o faltan sus copias de seguridad.
backup-folder-none = Aún no hay ninguna. Elige una en otro disco.
backup-folder-has-old-password = Hasta que se conecte la carpeta de respaldo, la contraseña y la clave de recuperación antiguas aún abren sus copias de seguridad.
backups-untidy = No se pudieron borrar las copias de seguridad antiguas o cifrarlas con la nueva contraseña. { $cause }
backup-go-on-offer = ¿Seguir respaldando en { $path }?
backup-go-on = Respaldar allí
backed-up = Con copia de seguridad
not-backed-up = Sin copia de seguridad
backup-nothing-yet = Aún nada que respaldar
backup-folder-is-away = Respaldo no disponible
loss-none = Si este disco fallara ahora, no perderías nada.
loss-all = Si este disco fallara ahora, perderías todas tus cuentas.
loss-all-but-synced = Si este disco fallara ahora, solo tendrías lo sincronizado con tus otros ordenadores.
loss-changes = Si este disco fallara ahora, perderías todos los cambios desde el { $time }.
loss-names = Si este disco fallara ahora, perderías { $names } y cualquier otro cambio desde el { $time }.
loss-unknown = Nada ha cambiado desde la última copia de seguridad. Conecta su disco para comprobar que sigue allí.
restore-title = Restaurar una copia de seguridad
restore-hint = Elige tu carpeta de respaldo, en una memoria USB, un NAS o la nube.
restore-password = Escribe la contraseña que tenía la bóveda o su clave de recuperación.
restore-damaged = La copia de seguridad del { $time } está dañada: pueden faltar tus últimos cambios y los contadores pueden ir atrasados.
restore-other-vault = Esa carpeta contiene también otra bóveda, que no se restauró: { $path }
history-title = Versiones anteriores
history-hint = Las claves, los PIN y las notas anteriores siguen aquí hasta que los borres. Al restaurar se conserva también la versión actual.
not-spoken = solo se muestra en pantalla
history-empty = { $title } no tiene versiones anteriores.
history-conflict = De un conflicto
history-differs = Difiere en: { $parts }
history-parameters = Parámetros
history-offset = Desfase horario
history-restored = Se restauró esa versión. La que había se conserva como versión anterior.
history-erase = Borrar todas
history-erase-question = ¿Borrar las versiones anteriores de { $title }?
history-erase-hint = Se borran en todos tus equipos. Las copias de seguridad antiguas las conservan hasta un año.
history-erased = { $count ->
        [one] Se borró 1 versión anterior.
       *[other] Se borraron { $count } versiones anteriores.
    }
merge-was-behind = Al archivo de la bóveda le faltaban cambios hechos en este equipo. Countersign los ha vuelto a incorporar.
merge-place-computer = en tu otro ordenador
merge-place-file = en el otro archivo
merge-added = { $count ->
        [one] { $names } se añadió { $place }.
       *[other] { $names } se añadieron { $place }.
    }
merge-changed = { $count ->
        [one] { $names } se cambió { $place }.
       *[other] { $names } se cambiaron { $place }.
    }
merge-deleted = { $count ->
        [one] { $names } se eliminó { $place }.
       *[other] { $names } se eliminaron { $place }.
    }
names-and = { $names } y { $last }
names-and-more = { $names } y { $count } más
unmerged-other-vault = Otra bóveda tuya puede tener cuentas que faltan aquí, o contadores más altos.
unmerged-other-password = Otro archivo de esta bóveda tiene una contraseña distinta y puede tener cuentas que faltan aquí.
unmerged-old-password = Un archivo con tu contraseña o clave de recuperación antigua tiene cambios que no se han combinado.
unmerged-old-password-names = Un archivo con tu contraseña o clave de recuperación antigua tiene cambios en { $names } que no se han combinado.
merge-hint-old-password = Combina estos cambios solo si son tuyos. Tu otro ordenador sincroniza los suyos en cuanto lo desbloquees con la nueva contraseña.
merge-conflict-files = { $count ->
        [one] Se combinó un archivo en conflicto.
       *[other] Se combinaron { $count } archivos en conflicto.
    }
merge-conflicts = Una clave o nota de { $names } se cambió en ambos lados; la otra versión está en la papelera.
merge-later-password = La bóveda usa ahora la más reciente de sus dos contraseñas y la clave de recuperación correspondiente.
merge-unsaved = El resultado aún no se ha guardado. { $cause }
merge-nothing-new = Ese archivo no contiene nada nuevo.
merge = Combinar
merge-title = Combinar el otro archivo
merge-hint = Escribe la contraseña con la que se guardó este archivo.
merge-password = Contraseña de ese archivo
merge-give-up = Apartarla
merge-given-up = No se te volverá a preguntar. El archivo se conserva como { $path }.
sync-title = Sincronizar con otros ordenadores
sync-hint = En cada ordenador, elige la carpeta que sincroniza Syncthing, Nextcloud o Dropbox. El primero pone allí su bóveda y los demás se unen a ella.
sync-use-folder = Sincronizar
sync-not-set-up = Sin configurar
sync-folder-is = La bóveda está en { $path }.
sync-last-changes = Último cambio de { $name }: { $time }
sync-no-changes = Aún no han llegado cambios de otro ordenador.
sync-join-title = Esa carpeta tiene una bóveda
sync-join-hint = Únete con la contraseña de tu otro ordenador, que usarás también aquí.
sync-join-password = Contraseña de esa bóveda
sync-join = Unirse
sync-bring = Llevar las cuentas de este ordenador
sync-left-behind = Se quedan en { $path }.
location-same-vault = Ese archivo es de la bóveda que ya usas. Desbloquéala primero y elige la carpeta en Copia y sincronización.
location-open-title = Abrir una bóveda existente
location-open-hint = Elige su archivo, por ejemplo en una carpeta sincronizada con tu otro equipo.
location-folder-example = ~/Sync
location-file-example = ~/Sync/vault.countersign
location-browse = Examinar
location-now = La bóveda está en { $path }.
settings-unreadable = En { $path }, la línea { $line } no es TOML válido, así que solo se aplican las válidas. Corrígela.
settings-bad-values = En { $path }, se usan los valores predeterminados en lugar de estos: { $keys }. Corrígelos o quítalos.
settings-misspelt = En { $path }, «{ $key }» no tiene efecto. Si querías decir «{ $meant }», escríbelo al principio del archivo.
settings-lost-offset = El desfase de { $seconds } s falta en los ajustes, pero sigue aplicándose. Vuelve a fijarlo, o ponlo a 0.
settings-lost-vault = Los ajustes ya no nombran la bóveda, así que sigue en uso la de { $path }. Cambia cualquier ajuste para mantenerla o ejecuta «countersign vault use ARCHIVO».

## Links, pictures and files

format-missing-secret = Falta el secreto: aquí no hay ninguna clave. Vuelve a copiar del sitio todo el enlace o toda la clave.
format-placeholder = Falta el secreto: en lugar de la clave hay un marcador como «null». Obtén la clave del sitio o de la otra aplicación.
format-not-base32 = El secreto no está en base32. Una clave solo tiene letras de la A a la Z y dígitos del 2 al 7; revisa si se confundieron O, I y B con 0, 1 y 8.
format-remains-of-link = Esta clave parece un enlace que perdió su puntuación y quizá sus ajustes. Copia de nuevo el enlace completo del sitio.
format-looks-like-hex = El secreto no es base32, pero parece hexadecimal. Si lo es, elige Hex en las opciones del formulario o añádelo con --hex.
format-is-code = Eso es un código de un solo uso, no una clave. La clave tiene 16 o más letras y dígitos, y suele estar bajo «¿No puedes escanear el código?».
format-not-hex = El secreto no es hexadecimal. Debe tener un número par de caracteres, del 0 al 9 y de la A a la F.
format-key-too-short = La clave es demasiado corta. Cópiala completa del sitio.
format-key-too-long = La clave supera los { $limit } bytes. Comprueba que solo se haya copiado la clave.
format-unsupported-kind = Tipo de cuenta no compatible. Se pueden añadir cuentas TOTP, HOTP, Steam, mOTP y Yandex.
format-unknown-parameter = «{ $name }» no es compatible: cambia los códigos de un modo que Countersign no calcula. Conserva esta cuenta en la otra aplicación.
format-contradiction = El enlace da dos valores distintos para «{ $name }». Quita el incorrecto o vuelve a copiar el enlace.
format-two-step = Este es un enlace de dos pasos, que solo contiene la mitad de la clave. Escanéalo o pégalo solo en la ventana, o pásalo a «countersign add».
format-two-step-limits = Este enlace de dos pasos pide tamaños o una dificultad que ningún servidor usa. Vuelve a escanear el código QR del sitio.
format-own-app = Solo funciona en la aplicación del propio servicio. En el sitio, elige configurar otra aplicación de autenticación.
format-not-a-link = No es un enlace otpauth.
format-transfer-cut-short = Los datos de migración están incompletos o dañados. Vuelve a escanear el código QR o copia su enlace completo.
format-trashed = Estaba en la papelera de la aplicación de origen.
format-leftover = Algo aquí parece una clave, pero no se importó. Si lo es, añádela por separado.
format-leftover-in = Su campo o columna «{ $field }» parece una clave, pero no se importó. Si lo es, añádela por separado.
format-more-leftovers = Más valores que parecen claves y no se importaron: { $count }.
format-damaged-record = Este registro está dañado. Vuelve a exportarlo desde la otra aplicación.
format-not-decrypted = Su clave no se descifró: tiene otra contraseña o está dañada. Prueba con una contraseña anterior.
format-key-elsewhere = Solo hace referencia a una clave guardada en otro lugar. Importa el registro que contiene la clave.
format-unread-picture = No se pudo leer su código QR. Abre el archivo y escanea la pantalla, o exporta de nuevo en otro formato.
format-no-accounts = Esta exportación no contiene cuentas con códigos de un solo uso. Comprueba que exportaste la bóveda correcta.
format-no-key-column = Esta tabla parece contener claves, pero ningún encabezado lo indica. Titula la columna de las claves «secret» y la de los nombres «issuer», e impórtala de nuevo.
format-not-utf8 = No es una imagen, un archivo de clave ni una exportación que Countersign conozca, ni texto UTF-8. Si es texto, guárdalo como UTF-8 (en Excel, «CSV UTF-8») e inténtalo de nuevo.
format-foreign = { $kind ->
        [pdf] Esto es un PDF, y Countersign no los lee. Ábrelo y escanea su código QR desde la pantalla, o copia su clave.
        [heic] Esta es una imagen HEIC, y Countersign no las lee. Guárdala como JPEG o PNG, o ábrela y escanea la pantalla.
        [avif] Esta es una imagen AVIF, y Countersign no las lee. Guárdala como JPEG o PNG, o ábrela y escanea la pantalla.
        [picture] Countersign no lee este tipo de imagen. Guárdala como JPEG o PNG, o ábrela y escanea la pantalla.
        [video] Este es un archivo de vídeo o de sonido. Páusalo donde se vea el código QR y escanea la pantalla.
        [microsoft] Esta es la base de datos de Microsoft Authenticator, y Countersign no la lee. Impórtala en Aegis en el teléfono con root y exporta desde allí, o vuelve a configurar cada sitio.
        [sqlite] Esta es una base de datos SQLite, y Countersign no las lee. Exporta desde su aplicación como enlaces otpauth, CSV o códigos QR.
        [document] Este es un documento de oficina. Guarda una hoja de cálculo como CSV y un texto como texto sin formato, o ábrelo y escanea la pantalla.
        [archive] Este es un archivo comprimido que no es ZIP. Descomprímelo e importa los archivos que contiene.
        [encrypted] Este archivo se cifró con OpenSSL o age. Descífralo antes con ese programa.
        [pskc] Este contenedor de claves sigue un borrador de PSKC o una versión posterior. Pide al proveedor PSKC 1.0 (RFC 6030) o CSV.
       *[page] Esta página web no contiene ningún enlace otpauth ni código QR. Ábrela en un navegador y escanea la pantalla.
    }
format-svg-not-drawn = Este SVG está dañado, o es demasiado grande o complejo para dibujarlo. Ábrelo y escanea la pantalla.
format-malformed = El archivo está dañado o incompleto en la línea { $line }. Vuelve a exportarlo.
format-damaged = El archivo está dañado o incompleto. Vuelve a exportarlo.
format-password-required = El archivo está cifrado y necesita su contraseña.
format-may-need-password = Countersign no reconoce este archivo. Si es una antigua copia de seguridad cifrada de andOTP, indica su contraseña con --import-password-file o cuando se te pida.
format-not-old-andotp = La contraseña es incorrecta, o Countersign no reconoce este archivo: solo se probó como antigua copia de seguridad de andOTP. Si es la base de datos de otra aplicación, exporta desde ella.
format-wrong-password = La contraseña es incorrecta o el archivo está dañado. Los espacios y las mayúsculas cuentan; vuelve a intentarlo.
format-shared-key-required = El archivo está cifrado con una clave que el proveedor envía por separado. Introduce esa clave, en hexadecimal, como contraseña.
format-wrong-shared-key = La contraseña es incorrecta o el archivo está dañado. Este archivo requiere la clave compartida del proveedor, de 32, 48 o 64 dígitos hexadecimales.
format-wrong-password-or-key-file = La contraseña es incorrecta, o el archivo de clave es incorrecto o falta. Si la base de datos requiere una llave física, expórtala como XML desde KeePass.
format-inner-database = El complemento KeePassOTP guarda sus claves en una segunda base de datos dentro de esta, que sigue bloqueada. Escribe su propia contraseña cuando se te pida.
format-inner-key-missing = Su clave está en la base de datos propia de KeePassOTP y no se encontró allí. Copia su enlace otpauth desde KeePass.
format-picture-in-archive = Las imágenes de un archivo comprimido no se escanean. Extrae la imagen e impórtala por separado.
format-account-key = Esta exportación está cifrada con la clave de la cuenta de Bitwarden, así que ninguna contraseña la abre. Vuelve a exportar y elige «Protegido con contraseña» o JSON sin cifrar.
format-pgp = Esta exportación está cifrada con PGP. Descífrala primero con gpg o vuelve a exportar sin PGP.
format-no-manifest = Este archivo de Steam está cifrado. Solo se abre si el manifest.json en el que figura está en la misma carpeta.
format-other-keepass = Esta base de datos es de KeePass 1 o tiene un formato posterior a KDBX 4. Ábrela en KeePassXC y expórtala como XML.
format-unknown-cipher = El archivo usa un cifrado o una compresión que Countersign no reconoce. Vuelve a exportarlo sin cifrar.
format-unknown-packing = Este archivo ZIP usa una compresión que Countersign no lee, como LZMA. Descomprímelo e importa los archivos que contiene.
format-newer = Esta copia de seguridad se creó con una versión más reciente de Countersign. Actualiza la aplicación para leerla.
format-too-costly = Abrir el archivo exige mucho más cálculo del que fija cualquier aplicación, así que no se intentó. Vuelve a exportarlo con los ajustes de cifrado habituales.
format-out-of-memory = No hay suficiente memoria libre para abrir este archivo. Cierra otros programas o expórtalo sin cifrar.
format-too-many-records = El archivo contiene más de lo que Countersign lee de una vez. Expórtalo en varias partes.
format-too-many-keys = Este elemento contiene más de 1000 enlaces y el resto no se leyó. Guárdalos en un archivo de texto e impórtalo.
format-too-many-pictures = El archivo contiene más imágenes de las que Countersign escanea de una vez. Expórtalo en varias partes o como JSON.
format-note-cut = La nota de { $entry } se cortó a los { $limit } caracteres. El resto solo está en el archivo.
format-too-large-unpacked = Descomprimido ocupa más de { $limit } MiB. Vuelve a exportarlo sin adjuntos.
format-icons-left-out = { $count ->
        [one] No se pudo leer un icono. Su cuenta llevará una inicial de color.
       *[other] No se pudieron leer { $count } iconos. Sus cuentas llevarán iniciales de color.
    }
format-entry-record = registro { $number }
deriving-key = Descifrando el archivo…
format-entry-line = línea { $number }
format-entry-file = El archivo
format-entry-block = bloque { $number }
format-entry-account = { $entry }, cuenta { $number }
format-scratch-codes = Códigos de emergencia:
doubt-about = { $title }: { $doubt }
doubt-mark = Puede fallar
doubt-in-menu = { $title } – puede fallar
doubt-title = ¿Funcionan sus códigos?
doubt-hint = Inicia sesión con un código o compáralo con el de tu aplicación anterior. El aviso se mantiene hasta que confirmes que los códigos funcionan.
doubt-codes-work = Sí funcionan
doubt-not-yet = Aún sin probar
doubt-cleared = Se quitó el aviso.
doubt-short-key = La clave es corta: { $bits } bits, cuando los sitios dan al menos 80. Comprueba que se copió entera.
doubt-fortitoken = Parece un código de activación de FortiToken. No es una clave y solo funciona en la aplicación de Fortinet.
doubt-may-be-steam = Da dígitos, pero parece una cuenta de Steam, cuyos códigos llevan letras. Si lo es, añade su clave con el tipo Steam.
doubt-may-be-hex = La clave se leyó como base32, pero podría ser hexadecimal. Prueba un código antes de confiar en ella.
doubt-taken-for-steam = Su nombre sugiere una cuenta de Steam, así que da códigos de Steam. Si el sitio pide dígitos, añade su clave con el tipo TOTP.
doubt-taken-for-hex = La clave no es base32 y se leyó como hexadecimal. Prueba un código antes de confiar en ella.
doubt-setting = Su «{ $name }» es inusual y puede cambiar los códigos. Prueba un código antes de confiar en ella.
doubt-twice = Su origen contiene esta clave dos veces, con ajustes distintos, y se importaron ambas. Conserva la que dé un código válido.
doubt-uneven = La clave tiene espacios irregulares, así que pueden haberse leído palabras u otra clave como parte de ella. Prueba un código antes de confiar en ella.
doubt-may-be-cut = Puede que la clave continúe en la línea siguiente de su origen. Si los códigos fallan, añádela de nuevo con las dos líneas unidas.
doubt-odd-length = La clave tiene una longitud inusual: puede faltar una letra o sobrar una palabra. Prueba un código antes de confiar en ella.
doubt-words = Esto parece texto, o una clave con palabras dentro. Copia solo la clave.
doubt-other = Sus códigos pueden ser incorrectos. Prueba uno antes de confiar en ella.
doubt-more = Más avisos de este tipo: { $count }. Prueba un código de cada cuenta antes de dejar la otra aplicación.
two-step-title = Registro en dos pasos
two-step-hint = El sitio envió la mitad de la clave. Countersign crea la otra mitad y te la muestra para que la escribas en el sitio. Deja esa página abierta.
two-step-reply-title = Escribe esto en el sitio
two-step-type-it = Los códigos funcionarán cuando escribas esta respuesta en el sitio. También queda en la nota de la cuenta.
two-step-note = Respuesta que hay que escribir en el sitio para terminar el registro en dos pasos:
format-missing-parts = { $count ->
        [one] Esta transferencia tiene { $total } códigos QR y falta el número { $parts }. Añádelo también para obtener todas las cuentas.
       *[other] Esta transferencia tiene { $total } códigos QR y faltan los números { $parts }. Añádelos también para obtener todas las cuentas.
    }
qr-not-a-picture = Esto no es una imagen. Usa un archivo PNG, JPEG, WebP, GIF o BMP.
qr-damaged-picture = La imagen está dañada o incompleta. Vuelve a guardarla.
qr-too-many-pixels = La imagen supera los { $limit } megapíxeles. Recórtala para dejar solo el código QR.
qr-too-long = Esta cuenta no cabe en un código QR. Acorta su emisor o su nombre.
intake-no-code = No se encontró ningún código QR. Asegúrate de que se vea entero, o amplíalo.
intake-unread-code = La imagen parece contener otro código QR que no se pudo leer. Escanéalo por separado, lo más grande posible.
intake-foreign-code = { $kind ->
        [web] Este código QR es una dirección web, no una cuenta.
        [wifi] Este código QR es de una red Wi-Fi, no de una cuenta.
        [passkey] Este código QR es para una llave de acceso, que requiere un teléfono.
        [vendor] Este código QR solo funciona en la aplicación del propio servicio.
       *[other] Este código QR no es para un autenticador.
    } En el sitio, elige configurar una aplicación de autenticación.
intake-foreign-text = Esto no es un enlace otpauth, un enlace Tiqr ni una clave. Copia del sitio el enlace o la clave de configuración.
intake-is-recovery-codes = Parecen códigos de recuperación de un sitio. Elige «Guardar códigos de recuperación» en el menú de esa cuenta, o usa «countersign recovery-codes».
intake-foreign-file = Este archivo no es una imagen, un archivo de clave ni una exportación que Countersign reconozca. En la otra aplicación, exporta como enlaces otpauth, CSV o códigos QR.
intake-empty = No contiene nada. Comprueba que la exportación o la copia haya terminado.
intake-too-many-lines = Tiene más de { $limit } líneas. Divídelo en archivos más pequeños.
intake-line-too-long = Tiene una línea de más de { $limit } MiB. Comprueba que sea el archivo correcto.
intake-is-tiqr = Un código QR de Tiqr no se puede importar. Escanéalo por separado en la ventana, o pásalo a «countersign tiqr enroll» o «countersign tiqr login».
intake-several-tiqr = Hay varios códigos QR de Tiqr distintos. Deja solo el que quieras y vuelve a intentarlo.
intake-entry-text = el texto
intake-entry-picture = la imagen
intake-entry-code = código QR { $number }
skipped-entry = Se omitió { $entry }: { $reason }
plain-file-remains = { $path } aún contiene estas claves sin cifrar. Elimínalo cuando hayas comprobado los códigos.
plain-file-has-more = { $path } aún contiene estas claves sin cifrar, y más que no se importó o puede estar mal. Guárdalo a salvo hasta comprobarlo.

## Exports

export = Exportar
export-nothing = Este formato no admite ninguna de las cuentas. Elige otro, como la copia de seguridad de Countersign.
export-left-out = Se excluyó { $title }: { $reason }
export-note-left-out = { $title } va sin su nota, porque esta aplicación no guarda notas.
export-recovery-codes-left-out = { $title } va sin sus códigos de recuperación, porque esta app no guarda notas.
export-no-qr-code = La clave de { $title } es demasiado larga para un código QR y solo se imprime como texto.
export-no-such-kind = Este formato no admite su tipo ({ $kind }).
export-no-such-period = Este formato no admite su periodo, así que sus códigos serían incorrectos.
export-no-such-digits = Este formato no admite códigos de esa longitud.
export-no-such-algorithm = Solo se sabe que esta aplicación da códigos correctos con SHA1.
export-no-such-counter = Su contador es demasiado alto para este formato.
export-pin-needed = Este formato necesita el PIN de la cuenta. Copia un código una vez para escribirlo.
export-key-not-hex = Su clave no está en hexadecimal en minúsculas, así que otras aplicaciones darían códigos incorrectos.
export-key-length = Esta aplicación rechaza una clave de esta longitud.
export-shared-key = { $title } tiene la misma clave que { $first }, y esta aplicación solo conserva una de las dos.
export-name-needed = Esta aplicación rechaza una cuenta sin nombre. Ponle uno primero.
export-taken-for-steam = Un enlace con el emisor «Steam» se lee como una cuenta de Steam. Cambia primero el emisor.
export-too-long = No cabe en un código QR de transferencia. Acorta su emisor o su nombre.
exported = { $count ->
        [one] Se exportó 1 cuenta a { $path }.
       *[other] Se exportaron { $count } cuentas a { $path }.
    }
export-countersign = Copia de Countersign
export-countersign-detail = Todo, cifrado. La que conviene guardar bien.
export-aegis = Aegis
export-aegis-detail = Con etiquetas, notas e iconos. Con o sin cifrado.
export-2fas = 2FAS
export-2fas-detail = Una copia de seguridad para la aplicación 2FAS.
export-ente-detail = Con etiquetas y notas. Cifrado o sin cifrar.
export-proton-detail = Con notas. Cifrado o sin cifrar.
export-bitwarden-detail = Sin notas y sin cifrar.
export-stratum-detail = Con iconos, sin notas. Cifrado o sin cifrar.
export-google = Google Authenticator
export-google-detail = Códigos QR en pantalla, para escanear con un teléfono.
export-otpauth = Lista de enlaces
export-otpauth-detail = Un archivo de texto con enlaces otpauth, sin cifrar.
export-sheet = Hoja para imprimir
export-sheet-detail = Códigos QR, claves y notas, para imprimir desde el navegador.
export-holds = { $count ->
        [one] Se exportará 1 cuenta.
       *[other] Se exportarán { $count } cuentas.
    }
export-cannot-hold = { $count ->
        [one] Se excluye 1 cuenta
       *[other] Se excluyen { $count } cuentas
    }
export-losses = Antes de exportar
export-import-as-aegis = En la aplicación, elige importar desde Aegis.
export-import-as-ente = En la aplicación, elige importar una exportación cifrada de Ente.
export-import-as-text = En la aplicación, elige importar texto sin formato.
export-and-more = Y { $count } más.
export-encrypt = Proteger con contraseña
export-password = Contraseña para el archivo
export-plain-warning = Cualquiera que obtenga este archivo puede generar tus códigos. Elimínalo cuando ya no lo necesites.
export-codes-warning = Cualquiera que vea estos códigos QR puede generar tus códigos. Comprueba que nadie esté mirando ni grabando.
export-show-codes = Ver códigos QR
transfer-page = Código QR { $number }/{ $total }
transfer-google-hint = En Google Authenticator, añade un código y escanea este código QR.
sheet-title = Cuentas de Countersign
sheet-hint = { $count ->
        [one] 1 cuenta
       *[other] { $count } cuentas
    } con fecha { $date }. Cualquiera que lea esta hoja puede generar tus códigos, así que guárdala bajo llave. Escanea un código QR con cualquier autenticador o escribe su clave.
sheet-digits = { $count ->
        [one] 1 dígito
       *[other] { $count } dígitos
    }

## OCRA

ocra-bad-suite = { $part ->
        [hash] El hash de la suite no es SHA1, SHA256 ni SHA512.
        [digits] La longitud de la suite no es 0 ni está entre 4 y 10.
        [inputs] La última parte de la suite necesita una pregunta, como QN08, y puede incluir C, PSHA1, S064 y T1M.
       *[shape] Esto no es una suite OCRA, que tiene la forma OCRA-1:HOTP-SHA1-6:QN08.
    } Cópiala tal como la indica el servicio.
ocra-question-missing = Falta el desafío. Escribe el que muestra el sitio.
ocra-question-not-numeric = Esta cuenta solo admite desafíos numéricos. Revísalo.
ocra-question-not-hex = Esta cuenta requiere un desafío hexadecimal: del 0 al 9 y de la A a la F. Revísalo.
ocra-question-too-long = El desafío supera los 128 bytes. Comprueba que solo se haya copiado el desafío.
ocra-pin-missing = Esta cuenta necesita su PIN. Escríbelo también.
ocra-session-missing = Esta cuenta necesita datos de sesión. Escríbelos también.
ocra-session-not-hex = Los datos de sesión no son hexadecimales: del 0 al 9 y de la A a la F. Revísalos.
ocra-session-too-long = Los datos de sesión superan los { $limit } bytes de la suite. Revísalos.
ocra-server-unproven = La respuesta del servidor es incorrecta, así que no se muestra la tuya. Revisa lo que escribiste; si está bien, no confíes en este servidor.
ocra-respond = Responder
ocra-challenge = Desafío o datos para firmar
ocra-example-numeric = Hasta { $length } dígitos
ocra-example-hex = Hasta { $length } dígitos hex
ocra-example-text = Hasta { $length } letras y dígitos
ocra-pin = PIN
ocra-session = Datos de sesión
ocra-as-text = Texto
ocra-mutual = Verificar primero el servidor
ocra-own-challenge = Para el servidor
ocra-server-response = Respuesta del servidor

## Servers

http-plain = La conexión con { $host } iría sin cifrar, así que no se envió nada.
http-points-inward = El servidor remite a { $host }, que está en este equipo o en su enlace local, así que no se envió nada allí. Avisa al soporte del servicio.
http-unreachable = No se puede conectar con { $host }. Revisa tu conexión.
http-unknown-name = No se pudo resolver el nombre de { $host }. Comprueba cómo se escribe y que tienes conexión.
http-refused = No se puede acceder a { $host }: rechazó la conexión. Comprueba el puerto y que el servidor esté en marcha.
http-silent = No hubo conexión con { $host } en { $seconds } s. Puede que el servidor esté apagado o que lo impida un cortafuegos.
http-not-tls = { $host } respondió sin TLS a la negociación TLS, así que no se envió nada. Comprueba el puerto.
http-handshake = Falló la negociación TLS con { $host }, así que no se envió nada. El servidor debe ofrecer TLS 1.2 o 1.3 para ese nombre, con una clave RSA, P-256, P-384 o Ed25519.
http-certificate-other-name = El certificado de { $host } es para otro nombre, así que no se envió nada. Usa el nombre para el que se emitió.
http-certificate-expired = El certificado de { $host } ha caducado, así que no se envió nada. Si la fecha de este equipo, { $today }, es correcta, el servidor necesita uno nuevo.
http-certificate-early = El certificado de { $host } aún no es válido, así que no se envió nada. Comprueba la fecha de este equipo: { $today }.
http-proxy-unreachable = No se puede acceder al proxy { $proxy }. Comprueba el proxy del sistema, o HTTPS_PROXY y ALL_PROXY.
http-proxy-unreadable = No se puede leer la dirección del proxy en { $variable }, así que no se envió nada. Empiézala por http:// o socks5://, y codifica con % los caracteres especiales del usuario y la contraseña.
http-proxy-password = El proxy { $proxy } pide usuario y contraseña, o rechazó los tuyos. Ponlos en su dirección: user:password@{ $proxy }.
http-proxy-no-way = El proxy { $proxy } no conectó con { $host }. Comprueba esa dirección y, si la hay, la contraseña del proxy. Un servidor de tu red va en NO_PROXY.
http-proxy-silent = No hubo conexión con { $host } en { $seconds } s a través del proxy { $proxy }. Comprueba que ambos funcionan.
http-certificate = El certificado de { $host } no es de confianza, así que no se envió nada. Si sabes que es del servidor, elige su archivo en Ajustes, Seguridad, Certificados propios, o añade --ca-file al comando.
http-timeout = { $host } no respondió en { $seconds } s.
http-cut-off = La conexión con { $host } se cortó antes de recibir toda la respuesta.
http-too-large = { $host } envió una respuesta de más de { $limit } MiB, que se descartó. Avisa al soporte del servicio.
http-redirect = { $host } redirigió a { $target }, y no se sigue esa redirección. Avisa al soporte del servicio.
http-bad-ca-file = { $path } no contiene ningún certificado utilizable. Debe estar en formato PEM.

## Tiqr

tiqr-bad-link = Este enlace Tiqr está incompleto o dañado. Pide un código QR nuevo en el sitio.
tiqr-offer-spent = { $host } no tiene ninguna inscripción para este enlace. Cada enlace sirve una vez y solo durante unos minutos: pide uno nuevo en el sitio.
tiqr-host-not-listed = { $host } no está entre los hosts en los que permites la inscripción, así que no se envió nada allí. Si confías en él, añádelo a «tiqr_hosts» en el archivo de ajustes.
tiqr-refuses-this-app = El servidor solo acepta ciertas aplicaciones y rechazó Countersign (HTTP 406). Un código QR nuevo no servirá: consulta al administrador del servicio o usa su propia aplicación.
tiqr-bad-offer = Los datos de inscripción del servidor no tienen un valor válido para { $field }. Avisa al soporte del servicio.
tiqr-unusable-suite = El servidor pide la suite { $suite }, que no sirve para iniciar sesión con Tiqr. Avisa al soporte del servicio.
tiqr-bad-challenge = El desafío de este enlace de inicio de sesión no corresponde a la cuenta. Pide un código QR nuevo en el sitio.
tiqr-enrolment-refused = El servidor rechazó la inscripción, así que la cuenta sin usar está en la papelera. Pide un código QR nuevo en el sitio.
tiqr-unconfirmed = { $cause } Puede que el servidor tenga el nuevo secreto, así que la cuenta se conserva sin confirmar. Intenta iniciar sesión con ella para confirmarla.
tiqr-wrong-response = El servidor rechazó la respuesta. Si volviste a inscribirte después, esta cuenta ya no funciona.
tiqr-wrong-response-counted = { $count ->
        [0] El servidor rechazó la respuesta y la cuenta quedó bloqueada. Consulta al soporte del servicio.
        [one] El servidor rechazó la respuesta. Queda 1 intento antes de que se bloquee la cuenta.
       *[other] El servidor rechazó la respuesta. Quedan { $count } intentos antes de que se bloquee la cuenta.
    }
tiqr-invalid-request = El servidor indica que la solicitud está incompleta. Pide un código QR nuevo en el sitio; si se repite, avisa a su soporte.
tiqr-expired = Este código QR venció o ya se usó. Pide uno nuevo en el sitio.
tiqr-blocked = La cuenta está bloqueada y el servidor no indicó por cuánto tiempo. Inténtalo más tarde o consulta al soporte del servicio.
tiqr-blocked-for = { $minutes ->
        [0] La cuenta está bloqueada de forma permanente. Consulta al soporte del servicio.
        [one] La cuenta estará bloqueada 1 minuto como máximo. Vuelve a intentarlo después.
       *[other] La cuenta estará bloqueada { $minutes } minutos como máximo. Vuelve a intentarlo después.
    }
tiqr-unknown-user = El servidor no conoce a este usuario, o el código QR es de otro. Comprueba quién está iniciando sesión en el sitio.
tiqr-failed = El servidor rechazó el inicio de sesión sin indicar el motivo. Pide un código QR nuevo en el sitio.
tiqr-failed-saying = El servidor rechazó el inicio de sesión con el mensaje «{ $message }».
tiqr-unrecognised = La respuesta del servidor (HTTP { $status }) no es una respuesta de Tiqr.
tiqr-no-account = No tienes una cuenta Tiqr en { $service }. Inscríbete primero en ese servicio.
tiqr-no-account-for-user = No tienes una cuenta Tiqr para { $user } en { $service }. Inscríbete primero en ese servicio.
tiqr-hosts-differ = Estos hosts no son todos el mismo. Continúa solo si todos pertenecen a este servicio.
tiqr-service-claimed = Ya tienes una inscripción con el ID de este servicio en otro servidor, { $host }. Este podría estar haciéndose pasar por él.
tiqr-type-instead = Como alternativa, escribe la respuesta en el sitio.
tiqr-enrolled = Te inscribiste en { $title }.
tiqr-logged-in = Iniciaste sesión en { $title }.
tiqr-server = Servidor
tiqr-service = Servicio
tiqr-as = Como
tiqr-site = Sitio (sin verificar)
tiqr-link-from = Enlace de
tiqr-secret-goes-to = El secreto va a
tiqr-logins-go-to = Los accesos van a
tiqr-logo-from = Logo de
tiqr-answer-goes-to = La respuesta va a
tiqr-read-from = Leído desde
tiqr-user-id = ID de usuario
tiqr-service-id = ID de servicio
source-screen = tu pantalla
source-clipboard = el portapapeles
source-file = un archivo
source-program = otro programa
tiqr-contact-title = ¿Configurar una cuenta Tiqr?
tiqr-contact-hint = Countersign pide al servidor los datos de la cuenta. Después decides tú.
tiqr-contacting = Consultando…
tiqr-enrol-title = ¿Inscribirte en { $service }?
tiqr-enrol = Inscribirme
tiqr-enrolling = Inscribiendo…
tiqr-replace = Reemplazar mi cuenta actual
tiqr-replace-detail = { $title } irá a la papelera cuando funcione la nueva. Si no la reemplazas, conservas ambas.
tiqr-allow-plain = Permitir conexión sin cifrar
tiqr-allow-plain-detail = Este servidor usa HTTP sin cifrar. Cualquiera en el trayecto podría leer el secreto e iniciar sesión en tu nombre.
tiqr-not-enrolled = No se hizo la inscripción
tiqr-unconfirmed-title = Inscripción sin confirmar
tiqr-pending = Sin confirmar
tiqr-pending-detail = El servidor no confirmó la inscripción. Un inicio de sesión correcto la confirma; si los rechaza, inscríbete de nuevo.
tiqr-scan = Escanear y entrar
tiqr-details = Acerca del servicio
tiqr-info = Información en { $host }
tiqr-choose = ¿Con qué cuenta quieres entrar?
tiqr-answers-to = Responde a { $host }
tiqr-login-title = ¿Iniciar sesión en { $service }?
tiqr-login-caution = Aprueba este inicio de sesión solo si acabas de pedirlo tú.
tiqr-unencrypted = La respuesta viaja sin cifrar, como permitiste al inscribirte.
tiqr-chord-hint = Otro programa abrió este inicio de sesión. Para evitar accidentes, apruébalo con Ctrl+Intro o con un clic.
tiqr-log-in = Iniciar sesión
tiqr-logging-in = Entrando…
tiqr-show-code = Mostrar un código para escribir
tiqr-type-title = Escribe esto en el sitio
tiqr-type-user = ID de usuario: { $user }
tiqr-type-hint = Busca junto al código QR una opción para escribir un código a mano. Nunca se lo des a nadie, aunque te lo pida.
tiqr-not-logged-in = No se inició sesión
tiqr-logged-in-title = Sesión iniciada
tiqr-return-hint = El enlace permite volver a { $host }.
tiqr-return = Abrir el sitio

## TInyAuth keyfiles

keyfile-foreign = Este archivo de calculadora no es un archivo de clave de TInyAuth. Descarga el archivo de clave desde tu cuenta de TInyAuth.
keyfile-truncated = El archivo de clave está incompleto (truncado). Vuelve a descargarlo o copiarlo.
keyfile-bad-checksum = El archivo de clave está dañado: su suma de comprobación es incorrecta. Vuelve a descargarlo o copiarlo.
keyfile-malformed = El archivo de clave está mal formado: no tiene ninguna de las estructuras conocidas. Vuelve a descargarlo.
keyfile-bad-hash = El archivo de clave está dañado: su hash no coincide con el contenido. Vuelve a descargarlo.
keyfile-password-required = El archivo de clave está cifrado y necesita su contraseña.
keyfile-decrypt-failed = La contraseña es incorrecta o el archivo de clave está dañado. Los espacios y las mayúsculas cuentan; vuelve a intentarlo.
keyfile-too-large = El archivo de clave supera los 64 KiB que caben en una variable de la calculadora. Comprueba que sea el archivo correcto.
keyfile-bad-packet = Esto no es un paquete de credenciales, o está incompleto. Indícalo en hexadecimal, sin la longitud ni el byte de tipo de la trama.
keyfile-bad-code = Un código de un solo uso de TInyAuth tiene exactamente seis dígitos. Revísalo.
keyfile-link-broken = La cuenta vinculada está en la papelera, se borró o ya no genera seis dígitos. Restáurala o vincula otra.
keyfile-link-unfit = TInyAuth necesita una cuenta por tiempo de seis dígitos. Elige otra.
keyfile-user = Usuario { $user }
keyfile-saved = Se guardó { $path }.
keyfiles = Archivos de clave
keyfiles-hint = Con un archivo de clave de TInyAuth, tu TI-84 Plus CE inicia sesión en juegos en línea. Importa el archivo .8xv de tu cuenta de TInyAuth para tenerlo a salvo aquí.
import = Importar
keyfile-save = Guardar .8xv
keyfile-save-title = Guardar para una calculadora
keyfile-save-hint = La contraseña es opcional y se escribe en la calculadora. Apenas frena a quien intente adivinarla, así que no compartas el archivo.
keyfile-save-plain = Guardar sin cifrar
keyfile-password = Contraseña del archivo
keyfile-link = Vincular un código
keyfile-link-hint = Elige la cuenta que usas para la verificación en dos pasos de TInyAuth. Su código se completará automáticamente.
keyfile-link-none = No coincide ninguna cuenta por tiempo de seis dígitos. Añádela primero en Códigos.
keyfile-unlink = Desvincular
keyfile-linked = Cuenta vinculada. Desde ahora, el código de un solo uso se completa automáticamente.
keyfile-unlinked = Se quitó el vínculo.
file-password-title = Este archivo tiene contraseña
file-password-perhaps = ¿Este archivo tiene contraseña?
file-key-file = Archivo de clave
check = Comprobar
check-title = Comprobar el archivo de clave
check-hint = El token se enviará al servidor indicado abajo, como lo haría un servidor de juegos.
check-origin = Dirección del jugador
check-origin-example = 203.0.113.7
check-code = Código de un solo uso
check-code-hint = Solo si la cuenta lo pide
check-code-from = Tomado de { $title }
check-bad-url = La dirección del servidor no es http ni https. Revísala.
check-bad-origin = La dirección del jugador debe ser una sola dirección IPv4 o IPv6. Revísala.
check-accepted = El servidor aceptó estas credenciales.
check-invalid = El servidor rechazó estas credenciales. El código puede ser incorrecto, o el archivo de clave caducó el 1 de enero. Si también rechaza uno nuevo, el fallo es del servidor: avisa a su operador.
check-blocked = La cuenta bloquea esa dirección. Prueba con otra o cambia la lista de la cuenta.
check-bad-request = El servidor no entendió la solicitud y respondió «{ $said }». Los archivos de clave que incluyen el nombre de usuario son demasiado antiguos para el servidor actual.
check-server-fault = El servidor falló (HTTP { $status }). Es un problema conocido con las cuentas que piden un código de un solo uso; si no es el caso, inténtalo más tarde.
check-no-signature = El token no puede ser una firma, así que no cuenta aunque el servidor dijo que sí. Ese servidor admite tokens falsos: rechaza a este jugador y avisa a su operador.
check-server-fault-saying = El servidor falló (HTTP { $status }) y dijo «{ $said }». Inténtalo más tarde o avisa a su operador.
check-unrecognised = Esta no es una respuesta de TInyAuth (HTTP { $status }). Revisa la dirección del servidor.

## The serial bridge

bridge-waiting = Esperando una calculadora. Conéctala e inicia un programa que use el puerto serie.
bridge-port-denied = Solo el grupo «{ $group }» puede usar { $path }. Únete a él (sudo usermod -aG { $group } $USER). Luego vuelve a iniciar sesión.
bridge-port-private = Solo el propietario de { $path } puede usarlo, y no hay un grupo para ello. Pídeselo al propietario o a un administrador.
bridge-port-busy = { $path } está en uso por otro puente o como terminal de alguien. Detén ese programa o elige otro puerto.
bridge-port-unusable = Esperando { $path }: { $cause }
bridge-no-fifos = Esperando cemu-fromcalc y cemu-tocalc en { $path }. Inicia el emulador.
bridge-port-open = { $path } está abierto.
bridge-awaits-emulator = Inicia ahora el emulador. Si se inició antes que el puente, hay que reiniciarlo.
bridge-port-gone = Se desconectó el puerto.
bridge-destination-form = escríbelo como HOST:PUERTO, con las direcciones IPv6 entre corchetes
bridge-bad-destination = La calculadora pidió algo que no es un host y un puerto. Revisa la dirección en su programa.
bridge-not-allowed = La calculadora pidió conectarse a { $destination }, que no está permitido.
bridge-given-up = La calculadora dejó de esperar la conexión.
bridge-too-late = No hubo conexión tras { $seconds } segundos, así que se avisó a la calculadora de que falló. Vuelve a conectar en ella cuando el servidor esté permitido y en marcha.
bridge-connect-again = Listo. Vuelve a conectar desde la calculadora.
bridge-too-early = La calculadora envió datos antes de que el puerto estuviera listo, y se ignoraron. Vuelve a conectar desde la calculadora.
cli-bridge-how-to-allow = Para permitirlo, añade --allow { $destination } o --tls { $destination }.
bridge-connected-plain = Conectado a { $destination }. Atención: esta conexión no está cifrada.
bridge-connected-tls = Conectado a { $destination }, con TLS verificado.
bridge-closed = Se cerró la conexión.
bridge-oversized-from-calculator = Se omitió una trama de la calculadora por ser demasiado grande.
bridge-oversized-from-server = El servidor empezó una trama de más de 8192 bytes, que desbordaría la calculadora. Revisa el dialecto.
bridge-cut-frame = La conexión terminó en medio de una trama, que se completó con ceros.
bridge = Puente
bridge-start = Iniciar
bridge-stop = Detener
bridge-state-stopped = Detenido
bridge-state-waiting = Esperando calculadora
bridge-state-asking = Esperando tu respuesta
bridge-state-open = Puerto abierto
bridge-stopped-hint = Inicia el puente para que un programa de tu TI-84 Plus CE pueda acceder a la red.
bridge-waiting-hint = Conéctala e inicia un programa que use el puerto serie.
bridge-outlives-window = El puente sigue activo si cierras la ventana. Abre Countersign de nuevo para volver, o sal con Ctrl+Q.
bridge-port = Puerto
bridge-server = Servidor
bridge-traffic = Tráfico
bridge-traffic-is = ↑ { $sent }   ↓ { $received }
bridge-not-connected = Sin conexión
bridge-any-calculator = Cualquier calculadora
bridge-dialect = Dialecto
bridge-dialect-trek = Tramas TI-Trek
bridge-dialect-netbridge = netbridge
bridge-unencrypted = Esta conexión no está cifrada. Cualquiera en el trayecto puede leer lo que envía la calculadora, incluidas sus credenciales.
bridge-question = La calculadora pide conectarse a
bridge-question-waits = Una calculadora pide conectarse. Respóndele en la pestaña Calculadora.
bridge-asks-for-tls = Pide TLS, así que la conexión estará cifrada y verificada.
bridge-use-tls = Usar TLS
bridge-tls-on = Conexión cifrada y verificada. Desactívalo si el servidor no usa TLS.
bridge-tls-off = Sin cifrar: otros pueden leer lo que se envía.
bridge-refuse = Rechazar
bridge-once = Solo una vez
bridge-always = Siempre
bridge-payloads = Mostrar datos
bridge-payloads-detail = A partir de la próxima trama. Pueden contener credenciales y nunca se guardan.
bridge-log-plugged-in = Calculadora conectada.
bridge-log-bytes = { $way ->
        [up] ↑
       *[down] ↓
    } { $count ->
        [one] 1 byte
       *[other] { $count } bytes
    }
bridge-log-frame = { $size }, tipo { $kind }
bridge-options = Opciones del puente
bridge-port-hint = Déjalo vacío para buscar una calculadora por USB. O indica un puerto serie, un pseudoterminal o la carpeta de los FIFO del emulador.
bridge-always-allowed = Siempre permitidos
bridge-none-allowed = Ninguno todavía. Se te preguntará cada vez que una calculadora pida un servidor nuevo.
bridge-tls = TLS
bridge-revoke = Revocar { $destination }
bridge-autostart = Iniciar el puente con Countersign
amount-bytes = { $count } B
amount = { $number } { $unit ->
        [kilo] kB
        [mega] MB
       *[giga] GB
    }

## Services

service-name-needed = Ponle un nombre.
service-name-taken = Ya hay una entrada con este nombre. Elige otro o edita la existente.
service-bad-url = La dirección del servidor debe ser http o https, sin nombre de usuario ni contraseña.
service-plain-url = Con esta dirección, los secretos viajarían por la red sin cifrar. Usa https.
service-user-needed = Indica el usuario.
service-password-needed = Indica la contraseña del usuario.
service-field-too-long = Authen admite como máximo { $limit } bytes para un ID de usuario o un tipo. Acórtalo.
service-bad-project = El ID de un proyecto no lleva espacios ni acentos. Vuelve a copiarlo.
services-add = Añadir a { $kind }
services-tinyauth-hint = Inicia sesión en un servidor Tinyauth, código incluido, y pasa la cookie a tus scripts.
services-authen-hint = Inscribe a un usuario, verifícalo y cambia su clave en tu propio servidor TOTP Authen.
services-titan-hint = Guarda una clave de acceso a la API de Titan y firma solicitudes con ella.
service-name = Nombre
service-name-example = Para los comandos, p. ej., casa
optional = Opcional
service-unchanged = Sin cambios
service-plain-detail = Cualquiera en el trayecto podría leer los secretos que se envían.
service-totp = Origen de los códigos
service-no-totp = Sin TOTP
account-id = Id. { $id }

tinyauth-foreign = { $host } no responde como un servidor Tinyauth, así que no se envió la contraseña. Usa la dirección de la página de inicio de sesión, no la de una aplicación que proteja.
tinyauth-wrong-password = El servidor rechazó el nombre de usuario o la contraseña. No se reintentó, porque unos pocos intentos fallidos bloquean la cuenta. Revisa ambos; las mayúsculas cuentan.
tinyauth-wrong-code = El servidor rechazó el código de un solo uso. No se reintentó, porque unos pocos intentos fallidos bloquean la cuenta. Comprueba que venga de la cuenta TOTP correcta.
tinyauth-wrong-code-clock = El servidor rechazó el código de un solo uso, y su reloj difiere { $seconds } s del de este equipo. Ajusta el que esté mal antes de volver a intentarlo.
tinyauth-locked = La cuenta está bloqueada por demasiados intentos fallidos. Espera unos minutos; otro intento fallido volverá a bloquearla.
tinyauth-locked-until = La cuenta está bloqueada por demasiados intentos fallidos (fin del bloqueo: { $time }). Otro intento fallido volverá a bloquearla.
tinyauth-needs-code = La contraseña es correcta y el servidor pide un código de un solo uso. Indica uno, o edita el inicio de sesión para vincular su cuenta TOTP.
tinyauth-no-passwords = Este servidor no acepta contraseñas, solo proveedores OAuth. Entra desde su página de inicio de sesión.
tinyauth-unconfirmed = El servidor aceptó el inicio de sesión, pero no entregó una sesión que funcione. Consulta el registro del servidor.
tinyauth-unexpected = El servidor dio una respuesta inesperada (HTTP { $status }). Revisa la dirección o consulta el registro del servidor.
tinyauth-other-domain = { $host } está fuera del dominio que protege este servidor, así que no se envió nada allí. Revisa la dirección o elige un proxy para la comprobación.
tinyauth-no-envoy = Este servidor es anterior a la versión 5, que incorporó Envoy. Elige otro proxy.
tinyauth-routed-by-host = Lo que responde allí al nombre de esa aplicación no es el servidor de inicio de sesión, así que no se envió nada secreto. Comprueba la aplicación directamente o elige otro proxy.
tinyauth-redirected = La respuesta redirige a { $target }. Comprueba esa dirección.
tinyauth-open-to-all = El servidor deja pasar a este equipo sin iniciar sesión con cualquier aplicación, así que su respuesta puede no referirse a esta. Comprueba la aplicación directamente.
tinyauth-refused = Acceso denegado. { $reason }
tinyauth-cannot-tell = Countersign no puede saber si el acceso está permitido. { $reason }
tinyauth-judged-other = El servidor evalúa el acceso a { $judged } en su lugar, porque un proxy delante sustituye las cabeceras que nombran la aplicación. Comprueba la aplicación directamente.
tinyauth-not-named = La respuesta del servidor (HTTP { $status }) no muestra qué aplicación evaluó. Un proxy delante puede descartar las cabeceras que la nombran. Comprueba la aplicación directamente.
tinyauth-own-refusal = La respuesta fue HTTP 401 sin rastro del servidor de acceso, así que puede ser de la propia aplicación. Elige un proxy para la comprobación.
tinyauth-either-refusal = La respuesta no dice si falta el permiso o la sesión. Elige un proxy para la comprobación, o mira el registro del servidor.
tinyauth-other-status = La respuesta fue HTTP { $status }, que no dice nada del acceso. Comprueba la dirección o mira el registro del proxy.
tinyauth-refused-before = El servidor rechazó el último intento, así que Countersign no lo repite automáticamente. Corrige el acceso o inicia sesión a mano una vez: en la ventana o con «tinyauth login --retry».
tinyauth-just-failed = Otro inicio de sesión acaba de quedarse sin respuesta del servidor, así que este no se intentó. Vuelve a intentarlo en un momento.
tinyauth-link-broken = La cuenta TOTP vinculada está en la papelera o ya no existe, así que no se envió nada. Restáurala o vincula otra.
tinyauth-link-unfit = Tinyauth usa códigos por tiempo de 6 dígitos, con SHA1 y 30 segundos. Vincula una cuenta de ese tipo.
tinyauth-basic-with-totp = La autenticación Basic no funciona para un usuario con TOTP. Haz la comprobación con la cookie.
tinyauth-allowed = Acceso permitido.
tinyauth-allowed-as = Acceso permitido como { $user }.
tinyauth-not-let-in = Acceso denegado: la aplicación no reconoce tu sesión. Comprueba que el proxy pasa la cookie al servidor.
tinyauth-forbidden = Acceso denegado: este usuario o esta dirección no tiene permiso para esa aplicación.
tinyauth-signed-in-as = Sesión iniciada como { $user }.
tinyauth-logged-out = Sesión cerrada.
tinyauth-logged-out-v3 = Sesión cerrada aquí. La versión 3 no puede revocar una cookie, así que sus copias funcionan hasta que vencen.
tinyauth-oauth-hint = El inicio de sesión con OAuth se hace en tu navegador, y su cookie se queda allí: el servidor solo la entrega al navegador que empezó el proceso. Los scripts necesitan un usuario con contraseña.
tinyauth-url-example = https://auth.example.com
tinyauth-app-example = https://app.example.com
tinyauth-sign-in = Iniciar sesión
tinyauth-log-out = Cerrar sesión
tinyauth-copy-cookie = Copiar la cookie
tinyauth-save-jar = Guardar cookies
tinyauth-jar-saved = Archivo guardado. Úsalo con: curl --cookie { $path }
tinyauth-healthy = operativo
tinyauth-unhealthy = con problemas
tinyauth-providers = Proveedores
tinyauth-signed-in = Sesión de
tinyauth-nobody = Nadie
tinyauth-forgotten = Contraseña olvidada: { $message }
tinyauth-open-login = Abrir página de acceso
tinyauth-open-provider = Entrar con { $provider }
tinyauth-choose-provider = Este servidor solo deja que su propia página inicie ese acceso, así que se abrió esa página. Elige allí el proveedor.
tinyauth-no-provider = Este servidor no tiene ningún proveedor OAuth con ese nombre. Tiene: { $known }
tinyauth-check-app = Comprobar acceso a una app
tinyauth-ask-app = La app
tinyauth-basic = Con la contraseña (Basic), no la cookie

authen-not-json = El servidor no pudo leer la solicitud. Comprueba que nada la altere en el trayecto.
authen-invalid = El servidor rechazó la solicitud: { $fields }. Corrígelo y vuelve a intentarlo.
authen-invalid-field = «{ $field }» { $problem ->
        [c1001] no está presente
        [c1002] no es texto
        [c1003] es demasiado corto o demasiado largo
        [c1009] no es true ni false
        [c101001] no es hexadecimal
       *[other] no es válido
    }
authen-no-project = Este servidor aloja varios proyectos. Indica en la entrada el ID del suyo.
authen-unknown-project = El servidor no conoce ese proyecto. Revisa su ID.
authen-full = El proyecto alcanzó su máximo de secretos, incluidos los pendientes. Elimina algunos o aumenta totp.max.
authen-no-entry = El servidor no tiene ese secreto para este usuario y tipo. Los pendientes vencen a los pocos minutos; repite la inscripción.
authen-wrong-key = La clave no abre el secreto de este usuario. Revisa la clave, o su contraseña, perfil y sal.
authen-wrong-code = El código es incorrecto. El servidor solo acepta el actual, así que revisa ambos relojes.
authen-unknown-route = El servidor no responde en ninguna ruta de la API de Authen. Revisa su dirección.
authen-fault = El servidor falló. Busca el error { $id } en su registro.
authen-unexpected = Esta no es una respuesta de Authen (HTTP { $status }). Revisa la dirección del servidor.
authen-bad-key = La clave debe tener 64 dígitos hexadecimales o derivarse de una contraseña que no esté vacía.
authen-bad-salt = La sal debe estar en hexadecimal.
authen-bad-code = Un código tiene seis dígitos.
authen-no-code = Este secreto no está en la bóveda. Haz primero el registro o indica el código del teléfono del usuario.
authen-already-enrolled = Este usuario ya tiene un secreto allí, que dejaría de funcionar.
authen-change-unconfirmed = { $cause } No se sabe si la clave cambió. Se conservan ambas y se usará la que funcione.
authen-enrolled = Inscripción confirmada. Los códigos están en { $title }.
authen-verified = El código es correcto.
authen-confirmed = El código es correcto y el secreto queda confirmado.
authen-key-changed = Se cambió la clave. Desde ahora, la aplicación necesita la nueva.
authen-delete-question = ¿Eliminar del servidor el secreto de este usuario? Sus códigos dejarán de funcionar.
authen-delete-all-question = ¿Eliminar del servidor los secretos de todos los tipos de este usuario? Sus códigos dejarán de funcionar.
authen-deleted = { $count ->
        [0] El servidor no tenía nada que eliminar.
        [one] El servidor eliminó 1 secreto.
       *[other] El servidor eliminó { $count } secretos.
    }
authen-url-example = http://127.0.0.1:5200
authen-user-id = ID de usuario
authen-type = Tipo
authen-project = Proyecto
authen-key = Clave
authen-new-key = Clave nueva
authen-other-key = Otra clave, si cambió la del servidor
authen-copy-key = Copiar la clave actual
authen-key-hex = Hex
authen-key-go = Contraseña, Go
authen-key-node = Contraseña, Node
authen-key-random = Al azar
authen-key-hex-example = 64 dígitos hex
authen-salt-example = Sal en hex, o vacío para una al azar
authen-key-random-hint = Se genera una clave aleatoria y se guarda en la bóveda. Edita la entrada para copiarla.
authen-key-derived = scrypt { $n }, { $r }, { $p } · sal { $salt }
authen-codes = Códigos
authen-codes-elsewhere = Fuera de esta bóveda
authen-enrol-here = Inscribir aquí
authen-enrol-phone = En un teléfono
authen-phone-hint = Pide al usuario que escanee este código QR y escribe el código que muestre su teléfono.
authen-confirm = Confirmar
authen-confirm-pending = Confirmar secreto pendiente
authen-verify-code = Verificar un código
authen-verify = Verificar
code-example = Seis dígitos
authen-code-from-vault = Vacío: el de la bóveda
authen-change-key = Cambiar la clave
authen-change-key-hint = El secreto se mantiene, cifrado con la clave nueva. La anterior también se conserva, por si el cambio se pierde.
authen-change = Cambiar
authen-delete = Eliminar secreto
authen-all-types = De todos los tipos
authen-replace = Reemplazar

titan-bad-key = La clave de firma debe estar en base64. Copia la Signing Key de la consola de Titan, no la Secret Key.
titan-bad-key-id = El ID de la clave de acceso solo tiene letras y dígitos. Vuelve a copiarlo.
titan-bad-method = El método debe ser una sola palabra, como GET o POST.
titan-bad-url = La dirección debe empezar por https:// e incluir un host.
titan-bad-header = El encabezado { $number } no tiene la forma «Nombre: valor» en una sola línea.
titan-repeated-header = { $name } aparece dos veces. Deja solo uno.
titan-framing-header = { $name } se deduce del cuerpo. Omítelo.
titan-wrong-digest = El Content-MD5 indicado no corresponde al cuerpo. Omítelo y se calculará automáticamente.
titan-wrong-clock = El servidor rechazó la solicitud (HTTP { $status }), cuya fecha está { $minutes } minutos { $way ->
        [ahead] adelantada
       *[behind] atrasada
    } respecto a su reloj. Admite hasta 60. Ajusta el reloj de este equipo u omite tu propio encabezado de fecha.
titan-refused = El servidor rechazó la solicitud (HTTP { $status }). Revisa el ID y el algoritmo de la clave, y que no haya vencido.
titan-redirected = El servidor respondió con una redirección (HTTP { $status }), que no se sigue. Firma la solicitud para la nueva dirección.
titan-failed = El servidor respondió HTTP { $status }.
titan-key-id = ID de clave de acceso
titan-signing-key = Clave de firma
titan-key-example = En base64
titan-method = Método
titan-url = URL
titan-url-example = https://api.mytitan.net/v1/Time
titan-headers = Encabezados
titan-headers-example = Nombre: valor, uno por línea
titan-body = Cuerpo
titan-signed = Cadena firmada
titan-output-hint = Aquí aparecerán lo firmado y la respuesta.
titan-reply = Respuesta: { $status }
titan-copy-reply = Copiar respuesta
titan-copy-curl = Copiar como curl
titan-send = Enviar

## The desktop

desktop-no-display = No hay ninguna pantalla disponible. Ejecuta esto en una sesión de escritorio o consulta en «countersign --help» los comandos que no la necesitan.
desktop-missing-library = La ventana necesita la biblioteca del sistema { $library }. Instálala; en Debian y Ubuntu: sudo apt install { $package }
desktop-window-failed = No se pudo abrir la ventana ({ $detail }). Los comandos de «countersign --help» siguen funcionando.
desktop-no-clipboard = No se puede acceder al portapapeles. Hace falta una sesión de escritorio con X11, XWayland o Wayland data control.
desktop-clipboard-empty = El portapapeles no contiene ningún enlace, clave, imagen ni archivo. Copia uno primero.
desktop-no-keyring = No hay ningún llavero en ejecución. Inicia uno que ofrezca Secret Service, como GNOME Keyring, KWallet o KeePassXC, o usa la contraseña.
desktop-keyring-refused = El llavero está bloqueado, no está configurado o no respondió. Desbloquéalo o créalo y vuelve a intentarlo, o usa la contraseña.
desktop-no-picker = Este escritorio no tiene selector de archivos. Instala xdg-desktop-portal o zenity para tener uno.
picker-open = Abrir en Countersign
picker-folder = Elegir una carpeta para Countersign
picker-save = Guardar desde Countersign
desktop-no-browser = No se pudo iniciar ningún navegador. Instala xdg-utils o abre el sitio manualmente.
desktop-setting-refused = El sistema rechazó el cambio ({ $detail }). Hazlo en los ajustes del sistema.
desktop-autostart-bad-path = la ruta de la aplicación contiene & o <; muévela a Aplicaciones
desktop-no-capture = Aquí no se puede capturar la pantalla. Instala el xdg-desktop-portal de tu escritorio, o haz una captura y pégala.
desktop-capture-refused = Se denegaron las capturas de pantalla a Countersign. Pulsa Escanear en su ventana para que se te pregunte de nuevo, o haz tú una captura y escanéala.
desktop-no-screen-recording = macOS no deja que Countersign vea la pantalla. Actívalo en Ajustes del Sistema, Privacidad y seguridad, Grabación de pantalla, y reinícialo.
desktop-capture-failed = El escritorio no dio ninguna captura ni el motivo. Comprueba que tienes una carpeta Imágenes, o haz tú una captura y pégala.
desktop-capture-failed-in-flatpak = El escritorio no dio ninguna captura. Si rechazaste una antes, ejecuta «flatpak permission-reset app.countersign.Countersign» y escanea de nuevo desde la ventana. O haz tú una captura y pégala.
desktop-not-in-flatpak = El aislamiento del Flatpak no permite esto. Instala otro paquete de Countersign, que abre la misma bóveda.
desktop-capture-unanswered = La solicitud de permiso del escritorio caducó. Escanea otra vez y volverá a preguntar.
desktop-capture-cancelled = No se eligió ninguna zona.
desktop-no-camera = No se encontró ninguna cámara. Conecta una, o toma una foto del código QR e impórtala.
desktop-camera-denied = No tienes permiso para usar la cámara. Únete al grupo al que pertenece (en Debian y Ubuntu: sudo usermod -aG video $USER) y vuelve a iniciar sesión.
desktop-camera-busy = Otro programa está usando la cámara. Ciérralo y vuelve a intentarlo.
desktop-camera-stopped = La cámara dejó de enviar imágenes. Revisa el cable y la tapa, y vuelve a intentarlo.
desktop-unreachable = Countersign está en ejecución, pero no responde. Finalízalo y vuelve a intentarlo.
desktop-unsafe-folder = Otros usuarios pueden acceder a { $path }, así que no se usa. Elimina esa carpeta o define XDG_RUNTIME_DIR.
tray-open = Abrir Countersign
tray-quit = Salir

## Said by both the window and the command line

added = Se añadió { $title }.
saved = Se guardó { $title }.
restored = Se restauró { $title }.
already-in-vault = Ya está en tu bóveda como { $title }.
same-key-as = Genera los mismos códigos que { $title }, que ya tienes.
copied = { $seconds ->
        [0] Copiado.
       *[other] Copiado. El portapapeles se vaciará en { $seconds } s.
    }
trash-empty = La papelera está vacía.
erase-question = { $count ->
        [one] ¿Borrar esta cuenta para siempre?
       *[other] ¿Borrar { $count } cuentas para siempre?
    }
erased = { $count ->
        [one] Se borró 1 cuenta.
       *[other] Se borraron { $count } cuentas.
    }
brought-back = { $count ->
        [0] Nada que recuperar: ya tienes todas las cuentas de esta copia de seguridad.
        [one] Se recuperó 1 cuenta.
       *[other] Se recuperaron { $count } cuentas.
    }
brought-back-versions = { $count ->
        [one] Se recuperó 1 nota, PIN o clave, en su cuenta o como versión anterior.
       *[other] Se recuperaron { $count } notas, PIN o claves, en sus cuentas o como versiones anteriores.
    }
password-mismatch = Las contraseñas no coinciden. Vuelve a escribirlas.
password-changed = Se cambió la contraseña. La clave de recuperación anterior ya no funciona.
forgotten = Este dispositivo vuelve a necesitar la contraseña.
forget-keyring-failed = La clave de este dispositivo ya no abre la bóveda, pero puede que siga en el llavero. { $cause }

## The command line

cli-error = error: { $message }
cli-warning = aviso: { $message }
cli-output-failed = No se puede escribir el resultado: { $cause }
cli-try-restore = «countersign vault restore» la reconstruye a partir de la copia de seguridad más reciente.
cli-try-backups = Si tienes una copia de seguridad, ejecuta «countersign vault restore FILE|FOLDER» con su contraseña, o indica su clave de recuperación con --recovery-key-file.
cli-try-going-back = Si has perdido esa contraseña, usa lo que acabas de escribir con: countersign vault restore --go-back
cli-go-back-question = La contraseña se cambió en otro equipo. ¿Volver a la de este y apartar el archivo actual?
cli-try-restore-backup = Pásalo a «countersign vault restore».
cli-try-recover = Para poner una contraseña nueva, ejecuta «countersign vault recover» con esa misma clave de recuperación.
cli-try-recovery-key = «countersign vault recovery-key» crea una.
cli-no-such-version = No existe la versión { $number }. Omite --restore para verlas.
cli-counter-continues = Esta clave ya se usó, así que su contador sigue en { $counter }. «countersign edit --counter» lo baja.
cli-yes-words = s si sí y yes
cli-yes-or-no = [s/N]
cli-prompt-password = Contraseña:
cli-prompt-new-password = Contraseña nueva:
cli-prompt-export-password = Contraseña para el archivo nuevo:
cli-prompt-repeat = Repítela:
cli-prompt-recovery-key = Clave de recuperación:
cli-prompt-key = Enlace o clave:
cli-password-needed = La bóveda necesita su contraseña. Indica --password-file o ejecuta esto en una terminal.
cli-password-needed-to-reveal = Para mostrar secretos hace falta la contraseña, incluso en un dispositivo recordado. Indica --password-file o ejecuta esto en una terminal.
cli-password-needed-to-change = Para cambiar la contraseña hace falta la actual. Indica --password-file o ejecuta esto en una terminal.
cli-password-needed-for-init = Una bóveda nueva necesita una contraseña. Indica --password-file o ejecuta esto en una terminal.
cli-new-password-needed = Falta la contraseña nueva. Indica --new-password-file o ejecuta esto en una terminal.
cli-recovery-key-needed = Falta la clave de recuperación. Indica --recovery-key-file o ejecuta esto en una terminal.
cli-secret-not-text = { $path } no es un archivo de texto UTF-8. Guárdalo como texto sin formato en UTF-8.
cli-needs-yes = Esto requiere tu confirmación. Ejecútalo en una terminal o añade --yes.
cli-cancelled = Cancelado.
cli-empty-query = La búsqueda está vacía. Indica un ID o palabras del emisor, el nombre o las etiquetas de la cuenta.
cli-no-match = Ninguna cuenta coincide. «countersign list» las muestra todas.
cli-waiting-for-fresh = Esperando { $seconds } s a un código nuevo.
cli-also-in-trash = { $count ->
        [one] Esta clave también está en la papelera, con su nota y etiquetas. Si prefieres esa cuenta, usa «remove» con la nueva y «restore» con la antigua.
       *[other] { $count } de estas claves también están en la papelera, con sus notas y etiquetas. Si prefieres esas cuentas, usa «remove» con las nuevas y «restore» con las antiguas.
    }
cli-did-you-mean = Ninguna cuenta coincide. ¿Querías decir?
cli-no-match-in-trash = Ninguna cuenta de la papelera coincide. «countersign list --trash» las muestra todas.
cli-match-is-in-trash = Esa cuenta está en la papelera. «countersign restore» la recupera.
cli-several-match = Coinciden { $count } cuentas. Añade una palabra o usa un ID:
cli-list-empty = La bóveda está vacía. Añade una cuenta con «countersign add» o «countersign import».
cli-removed = Se movió { $title } a la papelera. Para deshacerlo: countersign restore { $id }
cli-nothing-to-edit = Indica qué cambiar, por ejemplo --name o --tag. «countersign edit --help» muestra las opciones.
cli-hex-with-link = --hex es para claves escritas a mano. Omítelo con un enlace.
cli-imported = Importación: { $new ->
        [one] 1 nueva
       *[other] { $new } nuevas
    }, { $duplicates ->
        [one] 1 repetida
       *[other] { $duplicates } repetidas
    }, { $skipped ->
        [one] 1 omitida
       *[other] { $skipped } omitidas
    }.
cli-import-dry-run = No se cambió nada. Al importar habría { $new ->
        [one] 1 nueva
       *[other] { $new } nuevas
    }, { $duplicates ->
        [one] 1 repetida
       *[other] { $duplicates } repetidas
    }, { $skipped ->
        [one] 1 omitida
       *[other] { $skipped } omitidas
    }.
cli-open-neither = Eso no es un enlace ni un archivo existente. Revisa el nombre.
cli-suite-needed = Una cuenta OCRA necesita su suite. Indica --suite, por ejemplo OCRA-1:HOTP-SHA1-6:QN08.
cli-challenge-needed = Una cuenta OCRA responde a un desafío. Indícalo con --challenge.
cli-session-needed = Esta suite necesita datos de sesión. Indícalos con --session.
cli-pin-needed = Esta suite necesita un PIN. Indica --pin-file o ejecuta esto en una terminal.
cli-prompt-pin = PIN:
cli-try-allow-http = Si confías en la red, añade --allow-http.
cli-tiqr-not-tiqr = Esto contiene cuentas, no un enlace Tiqr. Usa «countersign import».
cli-tiqr-is-login = Este es un enlace de inicio de sesión. Usa «countersign tiqr login».
cli-tiqr-is-enrolment = Este es un enlace de inscripción. Usa «countersign tiqr enroll».
cli-tiqr-contact = ¿Pedir a { $host } los datos de la cuenta?
cli-tiqr-replace = Ya tienes { $title }. ¿Mover esa cuenta a la papelera cuando funcione la nueva inscripción?
cli-tiqr-replaces = Sustituye a { $title }, que ahora está en la papelera.
cli-tiqr-stays = También tienes { $title } en este servicio. Se conserva; elimínala si el sitio ya no la acepta.
cli-tiqr-already-enrolled = Ya tienes { $title }, así que no se envió nada. Obtén un enlace nuevo y añade --replace o --keep-both.
cli-tiqr-use = ¿Iniciar sesión como { $title } y responder a { $host }?
cli-tiqr-several-fit = Hay { $count } cuentas que sirven para este enlace. Elige una con --account:
cli-tiqr-account-does-not-fit = Ninguna cuenta que sirva para este enlace coincide con --account. Omítelo para ver cuáles sirven.
cli-tiqr-return = Para volver al sitio: { $url }
cli-prompt-file-password = Contraseña de { $name }:
cli-export-password-needed = Ponle una contraseña al archivo nuevo con --export-password-file, o déjalo sin ella con --plaintext.
cli-export-must-have-password = Este formato va cifrado. Ponle una contraseña al archivo nuevo con --export-password-file.
cli-export-plaintext-unused = Este formato siempre va cifrado, incluso con --plaintext. El formato aegis-plain no.
cli-export-exists = { $path } ya existe. Elige otro nombre o reemplázalo con --force.
cli-export-needs-plaintext = Este formato guarda las claves sin cifrar. Añade --plaintext para aceptarlo, o elige countersign, aegis o 2fas.
cli-export-app-needs-plaintext = Esta aplicación no admite archivos cifrados, así que las claves se escriben sin cifrar. Añade --plaintext para aceptarlo.
cli-export-password-unused = Este formato no se puede cifrar, así que no se usa la contraseña de exportación.
cli-export-json-and-stdout = La salida estándar no puede llevar a la vez la exportación y --json. Indica un archivo con --output.
cli-export-over-vault = Ese archivo es la propia bóveda. Elige otro.
save-not-a-file = { $path } es una tubería, un dispositivo o una carpeta, y no se reemplaza. Elige un archivo, o «--output -» para una tubería.
save-over-vault = { $path } es una bóveda o una copia de seguridad de Countersign, y no se reemplaza. Elige otro nombre.
cli-give-import-password = Indícala con --import-password-file.
cli-give-key-file = Si tiene un archivo de clave, indica --import-key-file.
cli-more-skipped = { $count ->
        [one] Y se omitió 1 más.
       *[other] Y se omitieron { $count } más.
    } --json muestra la lista completa.
cli-account-pin-needed = Esta cuenta necesita su PIN una vez. Indica --pin-file o ejecuta esto en una terminal.
cli-pin-kept = El PIN se guarda en la bóveda. «countersign edit --pin-file» lo cambia.
cli-prompt-login-password = Contraseña del usuario:
cli-prompt-key-password = Contraseña para derivar la clave:
cli-prompt-hex-key = Clave, en hexadecimal:
cli-prompt-signing-key = Clave de firma:
cli-prompt-their-code = Código del teléfono del usuario:
cli-try-replace = Para continuar, añade --replace.
cli-try-otp = Usa «tinyauth login --otp CODE» o «tinyauth edit --totp QUERY».
cli-try-import = Para la exportación de otra aplicación, usa «countersign import».
cli-try-reveal = «countersign show --reveal { $id }» la muestra.
cli-try-merge = Ejecuta «{ $command }», o añade --set-aside.
cli-try-merge-if-yours = Solo si son tuyos, ejecuta «{ $command }»; si no, añade --set-aside.
cli-try-use = Si es la bóveda de tu otro ordenador, «countersign vault use» se une a ella.
cli-try-backup-to = Para seguir respaldando allí: countersign vault backup-to { $path }
cli-nothing-to-merge = Ningún archivo espera a ser combinado. Indica cuál quieres.
cli-left-behind = Tus cuentas se quedan en la bóveda que usabas hasta ahora. Para traerlas: countersign vault merge { $path }
cli-left-behind-names = Estas cuentas se quedan en tu bóveda anterior: { $names }. Para traerlas: countersign vault merge { $path }
cli-other-password-needed = Ese archivo tiene una contraseña que esta bóveda nunca tuvo. Indícala con --other-password-file.
cli-moved-given-vault = Esta bóveda se indicó con una opción o una variable, así que actualízala con la nueva ubicación.
cli-password-reminder = Llevas un mes sin escribir tu contraseña. «countersign vault check» te la pide para que no la olvides.
cli-authen-confirm-later = Tienes cinco minutos para confirmarlo: countersign authen verify --pending '{ $name }' CÓDIGO
cli-titan-send-to = Hubo que normalizar la dirección. Envía la solicitud exactamente a { $url }
cli-titan-globs = curl expande los corchetes y las llaves de una dirección. Pásale -g o la firma no coincidirá.
cli-locked = Bóveda bloqueada.
cli-created = Se creó { $path }.
cli-not-created = No se creó ninguna bóveda, así que descarta esa clave de recuperación.
cli-replace-question = Ya tienes { $title }, con otra clave. ¿Reemplazar esa clave? Si no, conservas ambas.
cli-kept-both = Ya tienes { $title }, con otra clave, y ahora tendrás ambas. Cuando un sitio te dé una clave nueva, añádela con --replace.
cli-replace-one = --replace admite una cuenta, y aquí hay varias. Da un enlace cada vez.
cli-replace-several = Varias cuentas se llaman { $title }. Cambia el nombre de las que deban conservar su clave y vuelve a intentarlo.
cli-earlier-backups = Antes había otra bóveda en esta ubicación. Sus copias de seguridad siguen en { $path }.
cli-recovery-key = Esta clave de recuperación es la única forma de entrar si olvidas la contraseña. Guárdala fuera de este equipo:
cli-recovery-key-saved = ¿Ya la guardaste?
cli-password-unchanged = El cambio no se completó. Conserva ambas claves de recuperación hasta comprobar qué contraseña abre la bóveda.
cli-remembered = Este dispositivo abre ahora la bóveda sin contraseña, hasta el próximo bloqueo. El bloqueo automático por inactividad queda desactivado, salvo que lo hayas activado en los ajustes.
cli-no-such-backup = No existe la copia de seguridad { $name }. «countersign vault backups» muestra las que hay.
cli-backup-unreadable = La copia de seguridad del { $time } está dañada o tiene otra contraseña.
cli-check = { $path } está en buen estado. Cuentas: { $accounts }, en la papelera: { $trash }, copias de seguridad válidas: { $backups }.

## The window: words used in several places

add = Añadir
back = Atrás
cancel = Cancelar
close = Cerrar
checking = Comprobando…
continue = Continuar
copy = Copiar
done = Listo
lock = Bloquear
ok = Aceptar
open = Abrir
password = Contraseña
password-show = Mostrar ({ $keys })
password-hide = Ocultar ({ $keys })
caps-lock = Bloq Mayús
reading = Leyendo…
working = En curso
restore = Restaurar
restoring = Restaurando…
save = Guardar
saving = Guardando…
try-again = Reintentar
undo = Deshacer
text-cut = Cortar
text-paste = Pegar
show-more = Mostrar más ({ $count })
account-count = { $count ->
        [0] Vacía
        [one] 1 cuenta
       *[other] { $count } cuentas
    }
keys-control = Ctrl+{ $key }
keys-delete = Mayús+Supr
keys-enter = Intro
problem-title = No funcionó
problem-unchanged = No se cambió nada
dialog-closed-title = El diálogo se cerró
dialog-closed = Tenía tu contraseña y pasó dos minutos sin uso. No se cambió nada. Si mostraba una clave de recuperación nueva, esa no funciona, así que conserva la anterior.
problem-not-copied = No se copió el código
problem-nothing-added = Nada que añadir
problem-nothing-on-screen = Nada utilizable en la pantalla
problem-cannot-log-in = No sirve para iniciar sesión

## First run, and a new password

welcome-title = Te damos la bienvenida
welcome-hint = Countersign genera los códigos que los sitios piden al iniciar sesión. Elige una contraseña, que cifra tus cuentas en este equipo.
new-password-title = Elige una contraseña nueva
new-password-hint = Viene con una nueva clave de recuperación.
new-password = Contraseña nueva
repeat-password = Repítela
strength-none = Prueba con cuatro o cinco palabras al azar.
strength-weak = Fácil de adivinar. Añade palabras al azar.
strength-fair = Aceptable. Mejor con una palabra más.
strength-good = Buena.
strength-strong = Muy segura.
password-too-weak = Esta contraseña es demasiado fácil de adivinar. Usa cuatro o cinco palabras sin relación.
recovery-key = Clave de recuperación
key-group = Grupo { $number } de { $total }: { $letters }
recovery-key-title = Guarda tu clave de recuperación
recovery-key-hint = Es la única forma de entrar si olvidas la contraseña, y solo se muestra ahora. Guárdala fuera de este equipo.
recovery-key-hint-new = Reemplaza a la clave de recuperación anterior y solo se muestra ahora. Guárdala fuera de este equipo.
recovery-key-is-saved = Ya guardé esta clave
recovery-key-written = Se guardó como { $path }. Imprime el archivo o sácalo de este equipo.
print = Imprimir
desktop-no-printing = Este escritorio no tiene diálogo de impresión. Guárdala en un archivo e imprímelo.
recovery-key-test-title = Prueba tu clave de recuperación
recovery-key-test-hint = Escribe tu clave de recuperación para comprobar que abre esta bóveda. No se cambia nada.
recovery-key-works = Esa clave abre esta bóveda.
recovery-key-make-new = Crear una clave nueva
recovery-key-replace-hint = Escribe tu contraseña, que no cambia. Luego podrás imprimir o guardar la nueva clave.
recovery-key-replace = Usar esta clave
recovery-key-replaced = La clave de recuperación antigua ya no sirve. Tus otros ordenadores pedirán la contraseña.
recovery-sheet-title = Clave de recuperación de Countersign
recovery-sheet-use = Si olvidas la contraseña, elige «Usar clave de recuperación» en la pantalla de bloqueo. Cualquiera que tenga esta clave y el archivo de tu bóveda puede leer tus cuentas. Al cambiar la contraseña, esta clave se reemplaza.
save-to-file = Guardar archivo
create-vault = Crear mi bóveda
change-password = Cambiar contraseña

## Locked, or unreadable

unlock = Desbloquear
unlocking = Desbloqueando…
unlock-title = Countersign está bloqueado
quick-lock-hint = Escribe tu PIN. Tras tres fallos se pide la contraseña.
quick-lock-change = Cambiar el PIN
quick-lock-use-pin = Usar mi PIN
quick-lock-use-system = Desbloquear con el sistema
quick-lock-wrong-pin = { $count ->
        [one] PIN incorrecto. Queda un intento.
       *[other] PIN incorrecto. Quedan { $count } intentos.
    }
quick-lock-out-of-tries = Ese fue el tercer PIN incorrecto. Escribe tu contraseña.
quick-lock-not-confirmed = El sistema no confirmó que eres tú. Reinténtalo o desbloquea de otro modo.
desktop-no-user-check = La autenticación del sistema no está disponible: falta polkit, su agente o la política de Countersign. Desbloquea de otro modo.
quick-lock-offer = La próxima vez podrías usar un PIN corto.
quick-lock-choose = Elegir un PIN
quick-lock-choose-hint = De 4 a 12 cifras, para este equipo. Tras un reinicio, ocho horas o tres fallos, se pide la contraseña.
quick-lock-bad-pin = Un PIN tiene de 4 a 12 cifras, y nada más.
quick-lock-pins-differ = Los dos PIN no coinciden. Vuelve a escribir el segundo.
quick-lock-pin-set = Ya puedes desbloquear con tu PIN.
gate-for-quick-lock = Para configurar un desbloqueo más rápido hace falta tu contraseña.
lock-fully = Bloquear del todo
quick-pin-or-password = PIN o contraseña
quick-hint-system = Intro: con el sistema
settings-unlocking = Desbloqueo
settings-pin = Desbloquear con un PIN
settings-pin-detail = Quien se siente en tu mesa solo tiene tres intentos. Quien robe el disco sigue necesitando la contraseña.
settings-system-check = Desbloquear con autenticación del sistema
settings-system-check-detail = Usa tu contraseña de sesión o tu huella. Quien robe el disco sigue necesitando la contraseña de la bóveda.
copied-late = Copiado. El siguiente código lo sustituye en { $seconds } s.
copied-next = El portapapeles ya tiene el siguiente código.
unlock-use-recovery-key = Usar clave de recuperación
unlock-use-password = Usar contraseña
unlock-go-back = Usar la contraseña anterior
unlock-calculator-waits = Una calculadora pide conectarse. Desbloquea para responderle.
unlock-something-waits = Desbloquea para continuar con lo que acabas de abrir.
unlock-draft-waits = Desbloquea para seguir donde lo dejaste.
draft-banner = Lo que escribiste aún no está guardado.
draft-discard = Descartar
draft-of-other-vault = Lo que escribiste antes del bloqueo es de otra bóveda y no se puede recuperar aquí.
lock-keyring-failed = La ventana está bloqueada, pero puede que la clave de este dispositivo siga en el llavero. { $cause }
lock-key-stays = Bloqueado. No se pudo borrar del llavero la clave de este dispositivo, así que Countersign la ignora y lo volverá a intentar. { $cause }
recover-title = Recupera tu bóveda
recover-hint = Escribe la clave de recuperación que guardaste. Después elegirás una contraseña nueva.
lost-both = También la he perdido
lost-both-title = Nadie puede abrir esta bóveda
lost-both-hint = Hace falta su contraseña o su clave de recuperación. Elijas lo que elijas, su archivo se conserva por si encuentras alguna.
lost-both-open = Abrir otra bóveda
lost-both-kept = Tu bóveda anterior sigue en { $path }.
trouble-title = No se puede abrir tu bóveda
trouble-newest = Más reciente
trouble-no-backup = Este ordenador no tiene copia de seguridad. Restaura desde tu carpeta de respaldo, si tienes una.
trouble-restore = Restaurar esta copia
trouble-restored = Se restauró tu bóveda.
trouble-start-over = Crear una bóveda vacía
password-or-recovery-key = Contraseña o clave de recuperación
repair = Reparar

## Codes

tab-codes = Códigos
tab-calculator = Calculadora
tab-services = Servicios
tab-settings = Ajustes
tab-moving = Importar y exportar
tab-tools = Herramientas
tab-panes = Secciones
search = Buscar
scan = Escanear
scan-screen = Escanear pantalla
scan-waiting = Esperando al escritorio…
scan-refused-title = Capturas no permitidas
scan-refused = El escritorio recuerda que rechazaste las capturas. Para permitirlas, elige «Preguntar otra vez». Elegir una zona no necesita permiso.
scan-failed-title = No se pudo leer la pantalla
scan-area = Elegir una zona
scan-paste = Pegar una captura
scan-ask-again = Preguntar otra vez
scan-again = Reintentar
add-account = Añadir cuenta
import-file = Abrir imagen o archivo
import-from-app = Importar de otra app
scan-camera = Escanear con cámara
use-camera = Usar la cámara
camera-hint = Sostén el código QR frente a la cámara, a un palmo de distancia.
camera-so-far = { $count ->
        [one] 1 cuenta hasta ahora.
       *[other] { $count } cuentas hasta ahora.
    }
camera-enough = Seguir con estas
source-camera = tu cámara
next = Siguiente
pin = PIN
pin-title = PIN de esta cuenta
pin-hint = El PIN es parte de la clave: un PIN incorrecto genera códigos incorrectos, sin ningún aviso. Puedes cambiarlo en el menú de la cuenta.
pin-enter = Escribir PIN
pin-change = Definir el PIN
pin-save = Guardar y copiar
note-add = Añadir nota
note-show = Mostrar la nota
note = Nota
note-example = Lo que quieras guardar con esta cuenta
note-saved = Nota guardada.
note-unsaved = La nota no está guardada. Pulsa Esc otra vez para descartarla.
paste = Pegar enlace o imagen
type-key = Escribir clave
filter-all = Todas
filter-all-codes = Todos
filter-favourites = Favoritas
no-match = Ninguna cuenta coincide.
matches = { $count ->
        [one] { $count } resultado.
       *[other] { $count } resultados. Escribe más.
    }
matches-in-trash = { $count ->
        [one] { $count } en la papelera
       *[other] { $count } en la papelera
    }
quick-more = { $count } más abajo
clear-search = Limpiar búsqueda
search-everywhere = Buscar en todas
first-account-title = Añade tu primera cuenta
first-account-hint = En los ajustes de seguridad de un sitio, activa la verificación en dos pasos con una app. Deja su código QR en pantalla y escanéalo.
first-account-paste = O pega un enlace o imagen con Ctrl+V
in-trash = { $count ->
        [one] Hay 1 cuenta en la papelera
       *[other] Hay { $count } cuentas en la papelera
    }
next-code = Otro código
next-is = sig. { $code }
counter-is = contador { $counter }
account-menu = Opciones de { $title }
is-favourite = favorita
has-note = tiene una nota
code-is-hidden = código oculto
list-spoken-hint = Escribe para buscar. Intro copia el código.
details-more = Más
details-of = Detalles de { $title }
list-hint = Un clic en la fila, o Intro, copia su código.
list-hint-selecting = Un clic en la fila, o Intro, la selecciona.
list-hint-wide = Un clic en la fila muestra detalles. En el código, o Intro, lo copia.
details-sites = Sitios
details-versions = { $count ->
    [one] 1 cambio en su clave, nota o ajustes
   *[other] { $count } cambios en su clave, nota o ajustes
    }
copy-code = Copiar código
show-code = Mostrar código
favour = Añadir a favoritas
unfavour = Quitar de favoritas
edit = Editar
show-qr = Ver como código QR
delete = Eliminar
trashed = { $count ->
        [one] Se movió { $title } a la papelera.
       *[other] Se movieron { $count } cuentas a la papelera.
    }
untrashed = { $count ->
        [one] Se restauró { $title }.
       *[other] Se restauraron { $count } cuentas.
    }

## Adding and editing

form-title-found = ¿Añadir esta cuenta?
form-title-edit = Editar cuenta
form-key = Clave
form-in-trash = { $title } tiene esta clave y está en la papelera, con su nota y etiquetas.
form-namesake = Ya tienes { $title }, con otra clave.
replace-title = ¿Reemplazar la clave de esta cuenta?
replace-hint = Reemplázala si el sitio te ha dado una clave nueva. La cuenta conserva sus etiquetas, sitios y nota, y la clave antigua queda entre sus versiones anteriores.
replace-key = Reemplazar
keep-both = Conservar ambas
key-replaced = { $title } tiene su clave nueva. La antigua está entre sus versiones anteriores.
form-add-as-new = Añadirla como cuenta nueva
form-key-example = La clave que muestra el sitio
form-first-code = ¿El sitio pide un código para terminar? Haz clic en este para copiarlo. Al añadir la cuenta también se copia.
first-code-copied = Su código está copiado: pégalo en la página de configuración del sitio.
form-key-needed = Escribe primero la clave. Los sitios suelen mostrarla en «¿No puedes escanear el código?».
form-key-not-kept = No se muestra ningún código porque no se pudo guardar la clave. { $cause }
form-preview-hint = El código aparecerá aquí al escribir.
form-issuer = Sitio o servicio
form-issuer-example = Ejemplo
form-name = Usuario
form-name-example = nombre@example.com
form-tags = Etiquetas
form-tags-example = Trabajo, Dinero
form-more-options = Más opciones
form-fewer-options = Menos opciones
form-kind = Tipo
form-key-spelling = Formato de la clave
form-base32 = Base32
form-hex = Hex
form-suite = Suite
form-algorithm = Algoritmo
form-digits = Dígitos
form-period = Segundos por código
form-counter = Próximo contador
form-parameters-hint = Cambia estos valores solo si el sitio lo indica. Con otros, rechazará los códigos.
add-anyway = Añadir igual
show-it = Mostrar
import-title = { $count ->
        [one] 1 cuenta encontrada
       *[other] { $count } cuentas encontradas
    }
import-from = De { $app }
import-new = { $count ->
        [one] 1 nueva
       *[other] { $count } nuevas
    }
import-duplicates = { $count ->
        [one] 1 repetida
       *[other] { $count } repetidas
    }
import-skipped = { $count ->
        [one] 1 omitida
       *[other] { $count } omitidas
    }
import-some-skipped = { $count ->
        [one] No se puede importar 1 registro. El motivo está en «1 omitida».
       *[other] No se pueden importar { $count } registros. El motivo está en «{ $count } omitidas».
    }
import-tick-all = Marcar todas
import-tick-none = Desmarcar todas
import-key-twice = { $title } tiene la misma clave que { $first }, así que solo se añade { $first }.
import-adds-note = Ya tienes { $title }. Se añadirá su nota.
import-adds-recovery-codes = Ya tienes { $title }. Se añadirán sus códigos de recuperación.
note-move-codes = Sacar los códigos de la nota
import-adds-pin = Ya tienes { $title }. Se añadirá su PIN.
import-adds-version = Ya tienes { $title }, con otra nota, PIN, desfase horario u otros códigos de recuperación. Lo nuevo se guarda como versión anterior.
import-raises-counter = { $title } tiene un contador más alto en la otra aplicación. El de aquí se igualará.
import-add = { $count ->
        [one] Añadir 1 cuenta
       *[other] Añadir { $count } cuentas
    }
import-restore = { $count ->
    [one] Restaurar 1 de la papelera
   *[other] Restaurar { $count } de la papelera
    }
import-restore-detail = Con su nombre, nota y etiquetas, en vez de como cuenta nueva.
import-plain-reminder = El archivo sin cifrar sigue en el disco; elimínalo cuando hayas comprobado los códigos.
import-plain-has-more = El archivo sin cifrar sigue en el disco. Consérvalo: contiene más de lo importado, o una cuenta puede estar mal.
imported = { $count ->
        [one] Se añadió 1 cuenta.
       *[other] Se añadieron { $count } cuentas.
    }
path-hint = Este escritorio no tiene selector de archivos, así que escribe la ruta. También puedes arrastrar un archivo a la ventana.
path-name = Ruta
path-example = ~/Descargas/export.json
gate-title = Escribe tu contraseña
gate-for-qr = El código QR contiene la clave secreta de esta cuenta.
gate-for-note = Una nota puede contener secretos.
gate-for-recovery-codes = Un código de recuperación permite entrar en el sitio sin el autenticador.
gate-for-phone = Hace falta la contraseña de la bóveda, porque esto decide de qué carpeta vienen las cuentas de tu teléfono.
gate-for-history = Las versiones anteriores muestran claves, PIN y notas.
gate-for-export = Una exportación contiene tus claves secretas.
gate-for-practice = Es solo para comprobar que aún la recuerdas. Si no, bloquea la bóveda y usa tu clave de recuperación.
password-reminder = Llevas un mes sin escribir tu contraseña. ¿Aún la recuerdas?
password-practise = Comprobar
password-practised = Es correcta. Se te volverá a pedir dentro de un mes.
gate-for-service = Esto determina adónde se envía el secreto de la cuenta.
gate-for-keyfile = El siguiente paso puede guardar o enviar el token secreto de este archivo de clave.
gate-for-password = Escribe primero tu contraseña actual.
gate-for-cookie = Quien tenga la cookie sigue conectado como tú, incluso tras un bloqueo.
gate-for-authen = Esto decide qué dispositivo puede iniciar sesión como este usuario.
gate-for-parameters = Estas opciones cambian los códigos de la cuenta y pueden mostrar los futuros.
gate-for-browser = Un navegador vinculado recibe códigos siempre que la bóveda esté desbloqueada.
gate-for-erasing = Lo que se borra para siempre no se puede recuperar de la papelera.
gate-for-location = Esto decide dónde se guardan tu bóveda y sus copias de seguridad.
gate-for-merge = Cualquiera que sepa tu contraseña antigua pudo escribir ese archivo.
gate-for-setting = Este ajuste decide quién puede acceder a tus códigos y durante cuánto tiempo.
gate-for-draft = Así recuperas lo que escribiste.
gate-wrong-password = Contraseña incorrecta. Vuelve a intentarlo.
transfer-hint = Escanea el código QR con otro autenticador. Quien lo vea puede generar tus códigos.
qr-with-key = Código QR. Su clave sigue, para teclearla.
qr-of-transfer = Código QR, en el centro de la ventana. Sin cámara, exporta un archivo en su lugar.

## Trash and backups

trash = Papelera
trash-hint = Las cuentas eliminadas se quedan aquí hasta que las borres para siempre.
never-added = Nunca se añadió
never-added-banner = { $title } nunca se añadió. Su clave está en la papelera, por si el sitio ya pide sus códigos.
never-added-add = Añadirla
never-added-dismiss = Dejarla en la papelera
trash-empty-hint = No hay nada. Las cuentas que elimines se quedarán aquí hasta que las borres para siempre.
empty-trash = Vaciar papelera
erase = Borrar
erase-hint = Antes, asegúrate de que puedes iniciar sesión sin lo que vas a borrar. Las copias de seguridad antiguas lo conservan hasta un año.
backups = Copias de seguridad locales
backups-hint = Con cada cambio se guarda una copia de seguridad cifrada. Restaurar recupera cuentas y nunca quita ninguna.
backups-detail = Recuperan lo borrado, pero se pierden con este disco.
backup-brings-back = Recupera { $names }
backup-has-nothing-more = { $count ->
        [one] 1 cuenta, nada que recuperar
       *[other] { $count } cuentas, nada que recuperar
    }
backup-unreadable = Dañada o con otra contraseña
backup-has-versions = Tiene otras claves o notas

## Settings

settings-appearance = Apariencia
settings-show-calculator = Mostrar la sección Calculadora
settings-show-services = Mostrar la sección Servicios
settings-theme = Tema
theme-system = Sistema
theme-light = Claro
theme-dark = Oscuro
settings-hide-codes = Ocultar códigos
settings-hide-codes-detail = Puedes seguir copiándolos sin que se muestren.
settings-security = Seguridad
settings-idle = Bloqueo automático tras
settings-lock-with-screen = Bloquear con la pantalla y al suspender
settings-clipboard = Vaciar el portapapeles tras
certificates = Certificados propios
certificates-hint = Si el certificado de un servidor es autofirmado o de una autoridad privada, elige su archivo PEM. Tiqr, los servicios y el puente confiarán en él además de en los del sistema.
certificates-forget = Confiar solo en los del sistema
settings-remember = Recordar en este dispositivo
settings-remember-off = Se abre sin contraseña, con el llavero del sistema, mientras tu escritorio esté desbloqueado. El bloqueo de pantalla sustituye al bloqueo automático por inactividad.
settings-remember-on = La bóveda se desbloquea con tu pantalla. Si la bloqueas tú, vuelve a pedir la contraseña.
settings-remember-on-with-locking = La bóveda se desbloquea con tu pantalla. Tras el bloqueo automático por inactividad, o si la bloqueas tú, vuelve a pedir la contraseña.
never = Nunca
seconds = { $count } s
minutes = { $count } min
hours = { $count } h
settings-tray-icon = Icono en la bandeja
settings-tray-detail = Copia códigos sin abrir la ventana.
settings-no-tray = Este escritorio no tiene bandeja, así que al cerrar la ventana se cierra la aplicación.
settings-no-tray-but-stays = Este escritorio no muestra ninguna bandeja.
settings-close-to-tray = Seguir activo al cerrar la ventana
backup-and-sync = Copia y sincronización
settings-about =
    Countersign { $version }
    { $path }

## Quick search

quick-title = Búsqueda rápida
quick-hint-copy = Intro copia
quick-hint-type = Mayús+Intro escribe
quick-hint-close = Esc cierra
quick-not-typed = { $cause } El código está en el portapapeles.
typing-unsupported = Este escritorio no permite que un programa escriba en otro.
typing-no-window = La ventana en la que estabas ya no tiene el foco del teclado, así que no se escribió nada.
typing-no-key = A la distribución del teclado le falta un carácter del código, así que no se escribió nada.
typing-keys-held = Aún había una tecla presionada, así que no se escribió nada.
typing-refused = El escritorio no permitió escribir.
typing-no-accessibility = Para escribir, activa Countersign en Ajustes del Sistema, Privacidad y seguridad, Accesibilidad.
typing-just-allowed = A partir de ahora se permite escribir. Esta vez no se escribió nada, porque el diálogo de permiso tomó el foco del teclado.
typing-allowed-for-now = El escritorio no recuerda este permiso: se podrá escribir hasta que Countersign se cierre o detengas el control remoto. Esta vez no se escribió nada.
hotkey-purpose = Buscar un código
hotkey-malformed = Un atajo combina Ctrl, Alt o Super con una letra, un dígito, Space o una tecla de F1 a F12, como Ctrl+Alt+Space.
hotkey-off = Ninguno
hotkey-on = Activado
hotkey-works = Abre una pequeña ventana de búsqueda sobre cualquier programa.
hotkey-chosen-by-desktop = Abre una pequeña ventana de búsqueda sobre cualquier programa. Cambia las teclas en los ajustes del escritorio.
hotkey-no-keys = Aún no hay ningún atajo asignado. Elige uno en los ajustes de atajos del escritorio.
hotkey-asking = Esperando al escritorio, que quizá te pregunte antes.
hotkey-hint = Obtén un código en cualquier programa con { $keys }.
menu-entry-offer = ¿Añadir Countersign al menú de aplicaciones?
menu-entry-add = Añadir al menú de aplicaciones
menu-entry-detail = Los enlaces se abrirán en Countersign, y Wayland lo necesita para el atajo.
menu-entry-added = Countersign ya está en el menú de aplicaciones.
turn-on = Activar
no-thanks = No, gracias
hotkey-taken = Otro programa ya usa este atajo. Elige uno distinto.
hotkey-unsupported = Countersign no pudo crear un atajo global. En los ajustes de teclado del escritorio, asigna uno a este comando:
copy-command = Copiar comando
desktop-search-copies = Copiar el código
keys-ctrl = Ctrl
keys-shift = Mayús
keys-space = Espacio
keys-escape = Esc

## The clock

clock-title = Rechazan mis códigos
clock-hint = Los códigos dependen de la hora, así que la causa suele ser un reloj desajustado. Compáralo con el de un servidor o el de tu teléfono.
clock-by-server = Servidor
clock-by-phone = Teléfono
clock-by-hand = A mano
clock-server = Servidor HTTPS a consultar
clock-server-hint = Recibe una sola solicitud, sin datos tuyos, y ve tu dirección IP.
clock-ask = Consultar
clock-phone-code = Código que muestra ahora tu teléfono
clock-next-code = El siguiente código que muestra tu teléfono
clock-phone-hint = Para la cuenta de arriba. No se envía nada.
clock-compare = Comparar
clock-offset = Segundos que sumar a la hora del equipo
clock-offset-hint = Se aplica a todas las cuentas. El desfase propio de cada cuenta está en Editar.
clock-bad-offset = El desfase debe ser un número entero de segundos, de -172800 a 172800.
clock-bad-url = Esa no es la dirección de un servidor HTTPS. Prueba con una como https://example.com.
clock-no-date = { $host } no indicó la hora. Prueba con otro servidor.
clock-no-fit = La cuenta no da ese código en un margen de un día. Si está bien escrito, la clave o sus ajustes difieren de los del teléfono: añade la cuenta de nuevo.
clock-fits-far-off = Este código corresponde a una hora a { $span } de distancia, pero un código mal escrito puede coincidir por azar.
clock-second-code-needed = Espera al siguiente código de tu teléfono y escríbelo también.
clock-not-in-a-row = No son dos códigos consecutivos. Uno puede estar mal escrito: empieza de nuevo con el código que tu teléfono muestra ahora.
clock-right = La hora es correcta. Si siguen rechazando los códigos, puede que el reloj del sitio esté mal o que el sitio te haya dado una clave nueva.
clock-behind = El reloj de este equipo está atrasado { $span }.
clock-ahead = El reloj de este equipo está adelantado { $span }.
clock-advice = Lo mejor es ajustar el reloj. Mientras tanto, Countersign puede compensar la diferencia.
clock-offset-outdated = El reloj de este equipo va bien, así que el desfase de { $seconds } s altera los códigos.
clock-offset-unsure = Los códigos se generan con un desfase de { $seconds } s por un reloj incorrecto. Desde entonces el equipo se reinició o se ajustó el reloj, así que puede estar obsoleto.
clock-correct-all = Corregir todos
clock-offset-now = { $seconds ->
        [0] Los códigos siguen el reloj de este equipo.
       *[other] Los códigos se generan con un desfase de { $seconds } s.
    }
clock-unsynchronised = El sistema indica que su reloj no está sincronizado, así que podrían rechazarse los códigos.
clock-differs = El reloj de este equipo difiere { $span } del de { $host }, así que podrían rechazarse los códigos.
clock-warn = Avisar si el reloj no está sincronizado
form-time-offset = Desfase en segundos
export-no-time-offset = Este formato no admite desfase. Quita el de la cuenta para exportarla.
cli-try-clock = Para comprobar el reloj, ejecuta «countersign clock check».
cli-try-codes-work = Si los códigos funcionan, confírmalo con «countersign edit { $id } --codes-work».
cli-try-force = No se añadió nada. Si es la clave, añádela con --force.
cli-clock-try-apply = Para ello, usa --apply.
cli-clock-try-two-codes = Para aplicar un desfase tan grande, indica dos códigos consecutivos: --code PRIMERO --code SEGUNDO.
cli-clock-synchronised = El sistema indica que su reloj está sincronizado. Para asegurarte, usa --url o --code.
cli-clock-unknown = El sistema no indica si su reloj va bien. Usa --url o --code para averiguarlo.

## Pictures, order and several accounts at once

picture-choose = Elegir imagen
picture-marks = Logos incluidos
picture-file = De un archivo
picture-no-mark = Ningún logo se llama así. Puedes usar una imagen de un archivo.
picture-hint = Un archivo PNG, JPEG, WebP, GIF o BMP. Se guarda una copia pequeña en la bóveda.
picture-example = ~/Imágenes/logo.png
picture-remove = Quitar imagen
picture-unreadable = Eso no es una imagen de hasta 4096 píxeles por lado. Elige otro archivo.
picture-saved = Imagen guardada.
picture-removed = Se quitó la imagen.
select = Seleccionar
selected = { $count ->
        [one] 1 elegida
       *[other] { $count } elegidas
    }
select-all = Elegir todas
select-end = Terminar selección
move-up = Subir
move-down = Bajar
tags-change = Editar etiquetas
tags-question = { $count ->
        [one] Etiquetas de 1 cuenta
       *[other] Etiquetas de { $count } cuentas
    }
tags-new = Nueva etiqueta
tags-hint = Las etiquetas que marques se añaden a todas, y las que desmarques se quitan de todas.
tags-saved = Etiquetas guardadas.

## Keys and the desktop

shortcuts = Atajos de teclado
shortcuts-letters = Letras
shortcuts-choose = Ir a una cuenta
shortcuts-menu = Menú de cuenta
shortcuts-show-password = Mostrar la contraseña escrita
shortcuts-select = Seleccionar una o todas
shortcuts-move = Subirla o bajarla
shortcuts-next-control = Siguiente control
shortcuts-close = Cerrar la ventana
order-name = Por nombre
order = Orden de las cuentas
order-present = elegido
order-use = Por uso
order-hand = A mano
order-hand-hint = Arrastra una fila para moverla, o pulsa Alt con una flecha.
settings-text-size = Tamaño del texto
percent = { $number } %
settings-language = Idioma
language-machine-made = Las traducciones son automáticas.
settings-desktop = Escritorio
settings-desktop-search = Mostrar cuentas en la búsqueda del escritorio
settings-desktop-search-detail = Escribe allí el nombre de un sitio e Intro copia su código. La búsqueda solo ve nombres, y nada mientras esté bloqueado.
settings-autostart = Abrir en la bandeja al iniciar sesión
settings-autostart-hidden = Abrir al iniciar sesión, sin ventana
settings-open-links = Abrir enlaces otpauth y Tiqr
settings-help = Ayuda
manual = Abrir el manual (en inglés)

## The guide for moving in

guide-google = Muestra los códigos QR de transferencia
guide-google-how = En el menú de la app, elige transferir cuentas (o códigos), luego exportar, y marca las que quieras llevarte. Si son muchas, muestra varios códigos QR seguidos, y los necesitas todos.
guide-microsoft = Microsoft Authenticator no permite exportar
guide-microsoft-how = En cada sitio, vuelve a configurar la verificación en dos pasos y escanea el nuevo código QR. Conserva la app anterior hasta terminar, y también si apruebas inicios de sesión con ella.
guide-authy = Authy no permite exportar
guide-authy-how = En cada sitio, desactiva la verificación en dos pasos, vuelve a activarla y escanea el nuevo código QR. Conserva Authy y tu cuenta de Authy hasta terminar.
guide-aegis = Exporta la bóveda
guide-aegis-how = Ve a Ajustes › Importar y exportar › Exportar. Elige «Aegis (.JSON)» y deja marcado «Cifrar la bóveda».
guide-2fas = Exporta una copia de seguridad
guide-2fas-how = Ve a Configuración › Respaldo 2FAS › Exportar y ponle una contraseña al archivo.
guide-ente = Exporta tus códigos
guide-ente-how = Ve a Configuración › Datos › Exportar códigos. Elige el formato cifrado y ponle una contraseña al archivo.
guide-bitwarden = Exporta como JSON
guide-bitwarden-how = En la app móvil del gestor de contraseñas, ve a Ajustes › Caja fuerte › Exportar caja fuerte y elige «.json (Protegido con Contraseña)». En Bitwarden Authenticator, ve a Ajustes › Exportar y elige «.json», que no va cifrado.
guide-keepassxc = Busca el archivo de tu base de datos
guide-keepassxc-how = Countersign abre el .kdbx directamente, con su contraseña y su archivo de clave, si lo tiene. Solo si usa una llave física, ve a Base de datos › Exportar › Archivo XML. Ese archivo deja ver todas tus contraseñas, así que bórralo después.
guide-1password = Exporta desde la app de escritorio
guide-1password-how = Busca la opción de exportar en la barra de menús del Mac, o en el menú de la app en Windows y Linux. Elige tu cuenta y el formato 1PUX. El archivo deja ver todas tus contraseñas, así que bórralo después.
guide-apple = Exporta tus contraseñas en un Mac
guide-apple-how = Abre la app Contraseñas y, desde el menú Archivo, exporta todas las contraseñas a un archivo. Este CSV deja ver todas tus contraseñas, así que bórralo después.
guide-proton = Exporta desde Authenticator o Pass
guide-proton-how = En Proton Authenticator, ve a Ajustes › Exportar y pon una contraseña. En Proton Pass, exporta desde los ajustes como JSON o ZIP, sin PGP. El archivo de Pass deja ver todas tus contraseñas, así que bórralo después.
guide-lastpass = Exporta tus cuentas a un archivo
guide-lastpass-how = En los ajustes de LastPass Authenticator, elige transferir cuentas y luego exportarlas a un archivo, no a un código QR. El archivo no va cifrado, así que bórralo después.
guide-duo = Duo Mobile no permite exportar
guide-duo-how = En cada sitio, vuelve a configurar la verificación en dos pasos y escanea el nuevo código QR. Conserva Duo Mobile hasta terminar, y también si lo exige tu trabajo o centro de estudios.
guide-freeotp = Guarda una copia de seguridad
guide-freeotp-how = En Android, toca el icono «Backup» de la barra superior y guarda el archivo. Se abre con la contraseña para copias que elegiste al configurar FreeOTP.
guide-andotp = Crea una copia de seguridad cifrada
guide-andotp-how = Abre el menú y elige «Copia de seguridad». Escoge el tipo «Cifrado», no OpenPGP, y toca «Crear copia de seguridad».
guide-stratum = Respalda en un archivo cifrado
guide-stratum-how = Ve a Menú principal › Respaldo › Respaldar en un archivo encriptado y pon una contraseña.
guide-raivo = Exporta un archivo ZIP
guide-raivo-how = Ve a Settings › Export OTPs to ZIP archive. No hace falta descomprimirlo. Se abre con tu contraseña maestra de Raivo, no con el código de desbloqueo.
guide-gnome = Respalda en formato Aegis
guide-gnome-how = Ve a Preferencias › Respaldar/Restaurar. En «Respaldar», elige Aegis y ponle una contraseña al archivo.
guide-steam = La app de Steam no permite exportar
guide-steam-how = Steam tampoco muestra una clave para otros autenticadores, así que conserva su app. Si ya tienes un maFile, por ejemplo de Steam Desktop Authenticator, Countersign lo lee. Si está cifrado, necesita su manifest.json en la misma carpeta.
guide-yubico = Yubico Authenticator no permite exportar
guide-yubico-how = Las claves están en la YubiKey y no se pueden extraer. En cada sitio, vuelve a configurar la verificación en dos pasos y escanea el nuevo código QR. Conserva las cuentas en la YubiKey hasta terminar.
guide-which = ¿Qué app?
guide-other = Otra cosa
guide-from = Desde { $app }
guide-start = Elige tu app anterior en la lista
guide-start-how = Verás cómo sacar las cuentas de ella. Si ya tienes un archivo, sigue adelante.
guide-other-step = Busca una exportación o un respaldo
guide-other-how = Casi todas las apps la tienen en sus ajustes, y Countersign reconoce el archivo por sí solo. También sirven códigos QR y enlaces otpauth. Si no hay ninguna, configura de nuevo el doble factor en cada sitio.
guide-show = Escanea aquí los códigos QR
guide-show-how = En cualquier orden. También sirve una foto de la pantalla del móvil.
guide-camera = Usar la cámara
guide-pictures = Abrir imágenes
guide-bring = Abre el archivo aquí
guide-bring-how = Desde un móvil, pásalo por cable o por otra vía de confianza. Verás las cuentas antes de guardar ninguna.
guide-open = Abrir el archivo
guide-anew = Escanea el nuevo código QR de cada sitio
guide-anew-how = Abre los ajustes de seguridad del sitio en este equipo y deja su código QR en pantalla.
guide-confirm = Da al sitio un código de aquí
guide-confirm-how = Así termina la configuración. Si muestra nuevos códigos de recuperación, guárdalos en la nota de la cuenta.
guide-compare = Compara un código con el de la app anterior
guide-compare-how = Conserva la app anterior hasta haber iniciado sesión una vez.
guide-progress = { $read } de { $total } códigos QR leídos
guide-review = Revisar estas
guide-again = Empezar de nuevo

## The browser extension

settings-browser = Navegador
browser-pitch = Una extensión para Firefox y Chromium rellena un código solo en el sitio al que pertenece, así que un sitio de phishing no recibe ninguno. También avisa si otro sitio muestra un código QR de Tiqr.
browser-no-store = La extensión no está en ninguna tienda: se carga desde una carpeta.
browser-set-up = Configurar la extensión
browser-load-title = Cargar la extensión
browser-copy-folder = Copiar la ruta
browser-load-chromium = Chrome, Chromium y similares: abre chrome://extensions, activa el modo de desarrollador y elige esa carpeta en «Cargar descomprimida».
browser-load-firefox = Firefox: en about:debugging, carga el manifest.json de la carpeta como complemento temporal. Dura hasta que Firefox se cierra. El Firefox normal no la conserva hasta que esté en la tienda de Mozilla; Firefox ESR sí, como explica el manual.
browser-then-pair = Después la extensión abre una página para emparejar.
browser-paired-title = Navegadores emparejados
browser-none-paired = Ninguno aún. Carga la extensión como se indica abajo.
browser-paired-since = Desde { $time }
browser-revoke = Revocar
browser-revoked = { $browser } ya no está emparejado.
browser-is-on = Permitir la extensión
browser-is-on-detail = Al desactivarlo se desemparejan todos los navegadores y se borra la carpeta de la extensión.
browser-pair-title = ¿Emparejar con { $browser }?
browser-pair-hint = Empareja solo si la extensión muestra este mismo código. Podrá obtener el código de un sitio mientras la bóveda esté desbloqueada.
browser-pair = Emparejar
browser-paired = { $browser } está emparejado.
browser-no-vault = Countersign no tiene bóveda que abrir. Mira su ventana.
browser-busy = Termina o cierra lo que está abierto en Countersign y reintenta.
browser-several-keys = Varias cosas en esta página parecen una clave. Copia la correcta y pégala en Countersign.
browser-waited-too-long = El desbloqueo tardó más de dos minutos. Reintenta.
browser-link-title = Vincular una cuenta a este sitio
browser-link-search = ¿Qué cuenta?
browser-link-question = ¿Dar sus códigos a este sitio?
browser-link-elsewhere = { $title } ya pertenece a { $sites }, que tiene otro dueño. Este podría ser un sitio de phishing. Vincula solo si sabes que son el mismo servicio.
browser-link-sibling = { $title } ya pertenece a { $sites }. Este es otro host del mismo dominio.
browser-link = Vincular
browser-link-anyway = Vincular igual
browser-linked = { $title } pertenece ahora a { $site }.
site-page = Página
site-owner = Su dominio
site-in-capitals = En mayúsculas
site-international = Esta dirección tiene letras fuera de la A a la Z, que pueden pasar por otras. Aquí se muestra codificada (Punycode).
site-imitates = Se parece a { $site }, pero no lo es.
site-widen = Permitir todo { $domain }
site-widen-detail = No lo actives si otros pueden publicar páginas en ese dominio.
site-remove = Quitar { $site }
sites-title = Sitios de { $title }
sites-hint = La extensión rellena su código en estos, y en ningún otro.
sites-hint-tiqr = Un código QR de acceso de estas páginas, o de los hosts del servicio, no da aviso.
sites-add = Añadir un sitio
details-fills-on = Se rellena en el navegador en
form-bound-to = El navegador lo rellenará en { $site }.
form-fill-on = Rellenar en el navegador en { $site }
unlock-to-fill = Desbloquea para rellenar un código en { $host }.
unlock-browser-waits = Desbloquea para continuar con lo que pidió el navegador.
tiqr-shown-on = Mostrado en
tiqr-page-known = Se sabe que esta página pertenece a { $service }.
tiqr-page-unchecked = Countersign no sabe qué página mostró este código QR. Para comprobarlo, cancela y usa «Escanear esta página» en la extensión.
tiqr-page-unknown-title = No consta que esta página sea de { $service }
tiqr-page-unknown = Puede ser un sitio de phishing con el código QR del sitio real. En ese caso, iniciar sesión deja entrar a su dueño en tu cuenta. El servicio está en { $host }.
tiqr-page-unencrypted = La página no está cifrada: cualquiera en la red podría haberla falsificado.
tiqr-do-not-log-in = No iniciar sesión
tiqr-trust-page = Confío en esta página
tiqr-page-second-step = Quien controle { $host } podría entrar en tu nombre.
tiqr-remember-page = Recordar esta página para { $service }
tiqr-log-in-anyway = Entrar igual
cli-browser-on = Registrado en { $browsers }. La extensión está en { $folder }
cli-browser-off = No hay ningún navegador configurado. Lo hace "countersign browser install".

## Doctor

doctor-title = Comprobar este equipo
doctor-checking = Comprobando…
doctor-works = Disponible.
doctor-display = Pantalla
doctor-clipboard = Portapapeles
doctor-portals = Escaneo y diálogos de archivos
doctor-keyring = Llavero
doctor-tray = Icono de bandeja
doctor-shortcut = Atajo global
doctor-extension = Extensión del navegador
doctor-clock = Reloj
doctor-backups = Copias de seguridad
doctor-extension-off = Sin configurar. Para rellenar códigos en el navegador, abre Ajustes, Navegador o ejecuta «countersign browser install».
doctor-extension-unpaired = Aún no hay ningún navegador emparejado. Carga la extensión y pulsa su botón.
doctor-extension-paired = Hay un navegador emparejado.
doctor-extension-flatpak = El aislamiento del Flatpak impide que los navegadores lleguen a Countersign. Para usar la extensión, instala otro paquete, que abre la misma bóveda.
doctor-flatpak = Flatpak
doctor-flatpak-lacks = Su aislamiento oculta los dispositivos, los servicios del sistema y los demás programas. Por eso no hay cámara, puente de calculadora, autenticación del sistema ni búsqueda del escritorio, y no detecta bloqueadores de pantalla como swaylock. Los otros paquetes sí.
doctor-clock-synchronised = El sistema lo mantiene sincronizado.
doctor-clock-unsynchronised = No está sincronizado, así que los códigos pueden rechazarse. Activa la hora automática en los ajustes del sistema.
doctor-clock-unknown = El sistema no indica si está sincronizado. Si se rechazan los códigos, ejecuta «countersign clock check».
doctor-no-backup-folder = Sin copia de seguridad. Elige una carpeta en otro disco en los ajustes o con «countersign vault backup-to».
desktop-no-tray = Este escritorio no muestra iconos de bandeja. En GNOME, instala la extensión AppIndicator. En otros, añade una bandeja al panel.
desktop-no-shortcut = Este escritorio no ofrece atajos globales a las aplicaciones. En sus ajustes de teclado, asigna uno a «countersign quick».

## Recovery codes

recovery-codes = Códigos de recuperación
recovery-codes-keep = Guardar códigos de recuperación
recovery-codes-offer = Cuando { $title } acepte el código, puede darte códigos de recuperación.
recovery-codes-offer-keep = Guardar códigos
recovery-codes-paste = Pega aquí los códigos, aunque lleven texto alrededor
recovery-codes-open-file = Abrir el archivo del sitio
recovery-codes-from-note = Tomarlos de la nota
recovery-codes-no-picker = Este escritorio no tiene diálogo de archivos. Abre el archivo en un editor y pega aquí su texto.
recovery-codes-found = { $count ->
        [one] Se encontró { $count } código. Compáralo con el del sitio.
       *[other] Se encontraron { $count } códigos. Compáralos con los del sitio.
    }
recovery-codes-unsure = { $count ->
        [one] ¿Es un solo código? Márcalo para guardarlo. Si son varios, pon cada uno en su línea arriba.
       *[other] ¿Son códigos? Marca los que quieras guardar. Si hay varios juntos, pon cada uno en su línea arriba.
    }
recovery-codes-replace = Sustituyen a los códigos anteriores
recovery-codes-replace-detail = Los códigos nuevos suelen anular los anteriores, que quedan como versión anterior.
recovery-codes-save = { $count ->
        [one] Guardar { $count } código
       *[other] Guardar { $count } códigos
    }
recovery-codes-saved = { $count ->
        [one] Se guardó { $count } código de recuperación.
       *[other] Se guardaron { $count } códigos de recuperación.
    }
recovery-codes-unsaved = Los códigos no están guardados. Pulsa Esc otra vez para descartarlos.
recovery-codes-count = libres: { $left }, usados: { $used }
recovery-codes-hint = Usa uno cuando el sitio no acepte el código habitual. Cada uno sirve una sola vez.
recovery-codes-take = Usar un código
recovery-codes-taken = Está copiado y marcado como usado. Pégalo donde el sitio pida un código de recuperación.
recovery-codes-show = Mostrar todos
recovery-codes-hide = Ocultarlos
recovery-codes-add = Añadir nuevos
recovery-code-used = usado
recovery-codes-few-left = { $count ->
        [one] Solo queda { $count } código de recuperación. Pide nuevos en los ajustes de seguridad del sitio.
       *[other] Solo quedan { $count } códigos de recuperación. Pide nuevos en los ajustes de seguridad del sitio.
    }
recovery-codes-none-left = Todos los códigos de recuperación están usados. Pide nuevos en los ajustes de seguridad del sitio.
recovery-codes-none = Esta cuenta no tiene códigos de recuperación. Añade los que te dio el sitio.
recovery-codes-too-many = Una cuenta guarda como máximo { $limit } códigos de recuperación. Indica solo los de un sitio.
recovery-codes-text-too-long = Este texto supera los 200 kB, demasiado para códigos de recuperación. Copia solo la parte con los códigos.
recovery-codes-not-found = No se encontraron códigos de recuperación. Pon cada código en su línea. Una frase de palabras va en la nota.
recovery-codes-not-text = Este archivo no es texto plano en UTF-8. Si es un PDF o un documento, ábrelo y copia los códigos.
cli-recovery-code-unsure = La línea { $line } tiene algo que puede ser un código, y no se añadió. Si lo es, añádelo con --force.
cli-recovery-code-question = ¿Es «{ $text }» un código de recuperación?
cli-recovery-codes-question = { $count ->
        [one] ¿Guardar { $count } código?
       *[other] ¿Guardar { $count } códigos?
    }
cli-recovery-codes-none-sure = No se añadió nada, porque nada era con certeza un código de recuperación.

## Tidying: tags, dates and duplicates

tag-menu = Opciones de la etiqueta { $tag }
tag-rename = Renombrar la etiqueta
tag-rename-hint = Cambia en todas las cuentas. El nombre de otra etiqueta une las dos.
tag-name = Nombre de la etiqueta
tag-remove = Quitar la etiqueta
tag-renamed = { $count ->
        [one] Etiqueta renombrada en { $count } cuenta.
       *[other] Etiqueta renombrada en { $count } cuentas.
    }
tag-removed = { $count ->
        [one] Etiqueta quitada de { $count } cuenta.
       *[other] Etiqueta quitada de { $count } cuentas.
    }
tag-empty = Una etiqueta necesita un nombre.
tag-unknown = Ninguna cuenta tiene esa etiqueta. Revisa cómo está escrita.
cli-no-tags = Ninguna cuenta tiene etiquetas.
date-added = Añadida el { $date }
date-used = Último uso aquí el { $date }
date-deleted = Eliminada el { $date }
filter-duplicates = Duplicadas
duplicate-name-mark = { $number } de { $total } con este nombre
duplicate-key-mark = clave duplicada
duplicates-compare = Comparar duplicadas
duplicates-title = ¿Cuál quieres conservar?
duplicates-same-key = Tienen la misma clave, así que basta una. Recibe las etiquetas y los sitios de las demás, que van a la papelera. Si ya tiene nota o códigos de recuperación, los de las demás quedan en Versiones anteriores.
duplicates-other-keys = Sus claves son distintas, y un sitio suele aceptar solo la más reciente. Entra con un código antes de elegir. Las demás van a la papelera.
duplicates-keep = Solo esta
duplicates-keep-all = Conservar todas
duplicates-trashed = { $count ->
        [one] { $count } duplicada fue a la papelera.
       *[other] { $count } duplicadas fueron a la papelera.
    }

## The phone

phone = Móvil
phone-intro = Mira qué cuentas le faltan a tu móvil y pasa las nuevas en ambos sentidos. Nunca se borra nada en ningún lado.
phone-with-folder = Aegis, Ente, Stratum o 2FAS
phone-with-folder-hint = Haz que la app guarde copias en una carpeta que Syncthing o la nube traiga a este equipo. En 2FAS, exporta a esa carpeta a mano.
phone-without-folder = Cualquier otra app
phone-without-folder-hint = Compara una vez con su exportación. En Google Authenticator elige «Transferir cuentas» y muestra los códigos QR a la cámara o abre sus imágenes.
phone-open-export = Abrir exportación
phone-follow = Seguir sus copias
phone-follow-hint = Elige la carpeta a la que llegan las copias del móvil. Countersign solo la lee y guarda su contraseña en tu bóveda.
phone-folder-example = ~/Sync/Aegis
phone-password = Contraseña de las copias
phone-password-example = Si la tienen
phone-follow-start = Seguir
phone-enter-password = Escribirla
phone-change = Cambiar
phone-stop = Dejar de seguir
phone-forget = Olvidarla
phone-following = Siguiendo { $path }.
phone-not-followed = No se sigue la carpeta de ningún móvil.
phone-compared-once = Los cambios posteriores en el teléfono solo se ven al comparar de nuevo.
phone-backup-age = { $count ->
        [0] La copia más reciente del móvil es del { $time }, hace menos de un día.
        [one] La copia más reciente del móvil es del { $time }, hace un día.
       *[other] La copia más reciente del móvil es del { $time }, hace { $count } días.
    }
phone-on-both = { $count ->
        [one] { $count } cuenta está en ambos.
       *[other] { $count } cuentas están en ambos.
    }
phone-in-step = Tu móvil está al día.
phone-only-there = Solo en el móvil
phone-only-here = Solo aquí
phone-differing = Misma cuenta, otros códigos
phone-differing-hint = La clave o sus ajustes difieren, así que el sitio quizá solo acepte los códigos de un lado. Pruébalos y copia la que funcione.
phone-deleted-here = Eliminadas aquí
phone-deleted-hint = El móvil aún las tiene y no se ofrecen de nuevo. Para recuperar una, restáurala de la papelera o importa la copia.
phone-here = Aquí
phone-send = Enviar al móvil
phone-send-one = Enviar
phone-send-hint = Escanea los códigos QR uno tras otro en la app del móvil, o guarda un archivo e impórtalo allí.
phone-only-by-file = Un código QR no puede llevarla a la app. Usa un archivo.
phone-counter-warning = Una cuenta por contador en dos dispositivos repite códigos, que el sitio rechaza. Úsala solo en uno.
phone-has-it = En el móvil
phone-lacks-it = No está en el móvil. Enviar
phone-has-all = El móvil ya tiene todas estas cuentas, así que no hay nada que exportar.
phone-offer = Nuevo en tu móvil: { $names }.
phone-put-on = También al teléfono
phone-put-on-offer = ¿Quieres { $title } también en el móvil?
phone-folder-away = No se puede acceder a la carpeta { $path }. Revisa su nombre o conecta su disco.
phone-no-backup = Aún no hay ninguna copia de Aegis, 2FAS, Ente o Stratum en { $path }. Haz una en la app y espera a que se sincronice.
phone-needs-password = La copia del móvil { $name } está cifrada y hace falta su contraseña.
phone-wrong-password = La contraseña no abre la copia del móvil { $name }. Quizá se cambió en la app, o el archivo está incompleto.
phone-unreadable = No se puede leer la copia del móvil { $name }, así que nada cambió. Si aún se sincroniza, se leerá cuando esté completa. { $cause }
phone-unknown = Aún no se sabe nada de tu móvil. Usa «countersign phone follow CARPETA» o «countersign phone compare ARCHIVO».
phone-not-encrypted = La copia { $name } no tiene contraseña, aunque indicaste una, así que no se usó. Si es de tu teléfono, vuelve a seguir la carpeta sin contraseña.
phone-compared-on = Comparado con una exportación el { $date }.
phone-counters-raised = { $count ->
        [one] Se subió { $count } contador al valor del teléfono.
       *[other] Se subieron { $count } contadores al valor del teléfono.
    }
phone-folder-is-read-only = Esa carpeta contiene las copias de tu teléfono, y este archivo podría pasar por una o reemplazarla. Elige otra carpeta.
cli-try-phone-password = Indícala con «countersign phone follow CARPETA --import-password-file ARCHIVO».
cli-phone-is-followed = Ya se sigue una carpeta. Usa «countersign phone status», o déjalo con «countersign phone follow --none».
cli-phone-deleted = { $count ->
        [one] { $count } cuenta eliminada aquí queda solo en el móvil.
       *[other] { $count } cuentas eliminadas aquí quedan solo en el móvil.
    }
cli-export-counts-here = Una cuenta por contador en dos dispositivos repite códigos. Para enviarla igualmente, añade --with-counters.

## Security keys

key-generic-name = Llave de seguridad
key-mark-touch = { $key }, con toque
key-get-code = Obtener
key-touch = Toca tu llave de seguridad si parpadea.
key-by-touch = con toque
key-touch-or-leave = Toca la llave si parpadea. Para parar, desconéctala.
key-spare-differs = La llave de repuesto tiene una cuenta con este nombre que da otros códigos. Quítala antes.
key-spare-no-counters = Una llave no revela su contador, así que la de repuesto repetiría códigos usados.
key-no-service = Las llaves de seguridad necesitan el servicio de tarjetas inteligentes, que no está en marcha. En Linux, instala el paquete pcscd.
key-denied = El servicio de tarjetas inteligentes no admite esta sesión. Usa la llave en el propio equipo.
key-none = No se encontró ninguna llave de seguridad que guarde códigos. Conecta una YubiKey o una Nitrokey.
key-in-use = Otro programa retiene la llave. Si es GnuPG, ejecuta «gpgconf --kill scdaemon».
key-pulled-out = Se desconectó la llave de seguridad. Conéctala e inténtalo de nuevo.
key-needs-password = La llave de seguridad necesita antes su contraseña o su PIN.
key-wrong-password = La llave de seguridad no acepta esa contraseña. Pide la suya, no la de la bóveda.
key-wrong-pin = { $count ->
        [one] PIN incorrecto. La llave permite { $count } intento más.
       *[other] PIN incorrecto. La llave permite { $count } intentos más.
    }
key-not-touched = No se tocó la llave de seguridad a tiempo. Inténtalo de nuevo y tócala cuando parpadee.
key-cancelled = Se canceló la espera de la llave de seguridad.
key-code-expired = El código ya había caducado al tocar la llave. Pide otro.
key-full = La llave de seguridad está llena. Quita antes una cuenta.
key-list-too-long = Esta Nitrokey tiene más nombres de los que puede enviar a un lector de tarjetas. Acorta o quita algunos con la app de Nitrokey.
key-name-taken = La llave ya tiene una cuenta con este nombre, y no se ha tocado. Quítala o cambia el nombre de esta.
key-account-gone = Esa cuenta ya no está en la llave de seguridad.
key-account-unchangeable = Esta cuenta está en una llave de seguridad y no se puede cambiar aquí. Su menú muestra lo que puedes hacer.
key-other-code = La llave dio un código incorrecto para esta cuenta, así que se quitó de nuevo. Sigue usándola desde la bóveda.
key-unconfirmed = Se escribió pero no se comprobó. Compara sus códigos con los de la bóveda antes de fiarte. { $cause }
key-cannot-hold = La llave no puede guardar esta cuenta. { $reason }
key-no-such-kind = No admite cuentas del tipo «{ $kind }».
key-no-such-digits = Sus códigos tienen de 6 a 8 dígitos.
key-no-sha512 = Una Nitrokey no admite SHA512.
key-no-time-offset = No admite un desfase de hora.
key-no-such-counter = El contador es demasiado alto.
key-other-period = Su nombre allí indica otro periodo.
key-name-length = Necesita un nombre que, con el emisor, ocupe como mucho { $limit } bytes.
key-bad-reply = No se puede leer la respuesta de la llave de seguridad. Vuelve a conectarla.
key-failed = La llave de seguridad falló con el estado { $status }. Vuelve a conectarla.
key-is-locked = { $key } necesita su contraseña para mostrar sus cuentas.
key-has-pin = { $key } puede tener más cuentas tras su PIN.
key-password-hint = Escribe la contraseña que protege las cuentas de esta llave.
key-pin-hint = { $count ->
        [one] Escribe el PIN de esta llave. Queda { $count } intento.
       *[other] Escribe el PIN de esta llave. Quedan { $count } intentos.
    }
key-remember = Recordar en la bóveda
key-password-forget = Olvidar su contraseña o PIN
key-password-forgotten = La bóveda ya no guarda la contraseña de la llave.
key-put = Poner en una llave
key-put-hint = { $key } nunca devuelve un secreto, así que la bóveda conserva su copia.
key-with-touch = Pedir un toque antes de cada código
key-write = { $count ->
        [one] Escribir { $count }
       *[other] Escribir { $count }
    }
key-writing = Escribiendo. Toca la llave cada vez que parpadee. Para parar, desconéctala.
key-put-checked = Escrita y comprobada.
key-put-done = { $count ->
        [one] { $count } cuenta está en { $key } y dio el código correcto. La bóveda conserva su copia.
       *[other] { $count } cuentas están en { $key } y dieron los códigos correctos. La bóveda conserva sus copias.
    }
key-plug-in = Conecta la llave de seguridad.
key-plug-in-other = Conecta la otra llave. Puedes quitar antes esta.
key-spare = Crear una llave de repuesto
key-spare-hint = { $first } tiene estas cuentas, y a { $key } le faltan.
key-spare-whole = { $key } tiene una cuenta por cada nombre que muestra { $first }.
key-not-in-vault = La bóveda no la tiene. Configúrala de nuevo en su sitio y guárdala esta vez en la bóveda.
key-remove = Quitar de la llave
key-remove-question = ¿Borrar { $title } de { $key }?
key-removed = { $title } ya no está en la llave.
key-copy-sure = La bóveda también tiene esta cuenta y da los mismos códigos.
key-copy-by-name = La bóveda tiene una cuenta con este nombre, pero puede tener otro secreto. Compara antes un código de cada una.
key-copy-missing = Puede ser la única copia, porque la bóveda no la tiene. Sin otra forma de entrar, perderías el acceso a su sitio.
gate-for-key-writing = Esto copia secretos a una llave de seguridad.
gate-for-key-erasing = Esto borra una cuenta de la llave para siempre.
doctor-security-keys = Llaves de seguridad
doctor-no-security-key = El servicio de tarjetas inteligentes funciona y no hay ninguna llave conectada.
cli-key-password-needed = La llave de seguridad necesita su contraseña. Indícala con --key-password-file.
cli-key-has-pin = La llave puede tener más cuentas tras su PIN. Indícalo con --key-password-file.
cli-key-no-match = Ninguna cuenta de la llave coincide. «countersign security-key list» las muestra todas.
cli-key-several = Hay varias llaves conectadas. Elige una con --reader y parte del nombre de su lector:
cli-prompt-security-key-password = Contraseña de { $key }:
