; Installs Countersign for one user, with no administrator. packaging/windows/build defines VERSION, PICTURES, FILES
; and OUTPUT, and writes lists.nsh, which names each file and each kind of link.

Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
AllowSkipFiles off
Name Countersign
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Countersign"

!include LogicLib.nsh
!include MUI2.nsh
!include lists.nsh

!define APP "$INSTDIR\countersign-app.exe"
; As in src/desktop/links.rs, so that the app's switch shows them as on.
!define OPEN_LINK '"${APP}" open -- "%1"'
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Countersign"
!define MUI_ICON "${PICTURES}\icon.ico"
!define MUI_UNICON "${PICTURES}\icon.ico"
!define MUI_WELCOMEFINISHPAGE_BITMAP "${PICTURES}\side.bmp"
!define MUI_WELCOMEPAGE_TEXT "$(ForYou)$\r$\n$\r$\n$_CLICK"
!define MUI_FINISHPAGE_RUN "${APP}"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(VaultStays)"

!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

!macro Language NAME FOR_YOU IS_RUNNING VAULT_STAYS
  !insertmacro MUI_LANGUAGE ${NAME}
  LangString ForYou ${LANG_${NAME}} "${FOR_YOU}"
  LangString IsRunning ${LANG_${NAME}} "${IS_RUNNING}"
  LangString VaultStays ${LANG_${NAME}} "${VAULT_STAYS}"
!macroend
!insertmacro Language English "Countersign will be installed for you alone. If you have a vault, it stays." \
  "Countersign is running. Quit it from its tray icon, and try again." \
  "Countersign will be removed. Your vault, backups and settings stay."
!insertmacro Language German "Countersign wird nur für dich installiert. Ein vorhandener Tresor bleibt." \
  "Countersign läuft noch. Beende es über sein Symbol im Infobereich und versuche es erneut." \
  "Countersign wird entfernt. Dein Tresor, deine Sicherungen und deine Optionen bleiben."
!insertmacro Language Spanish "Countersign se instalará solo para ti. Si tienes una bóveda, se conserva." \
  "Countersign sigue abierto. Ciérralo desde su icono en la bandeja y vuelve a intentarlo." \
  "Se quitará Countersign. Tu bóveda, tus copias de seguridad y tus ajustes se conservan."
!insertmacro Language French "Countersign sera installé pour vous seul. Si vous avez un coffre, il est conservé." \
  "Countersign est encore ouvert. Quittez-le depuis son icône de notification, puis réessayez." \
  "Countersign va être supprimé. Votre coffre, vos sauvegardes et vos paramètres sont conservés."
!insertmacro Language Dutch "Countersign wordt alleen voor jou geïnstalleerd. Heb je al een kluis, dan blijft die." \
  "Countersign draait nog. Sluit het af via het pictogram in het systeemvak en probeer het opnieuw." \
  "Countersign wordt verwijderd. Je kluis, back-ups en voorkeuren blijven staan."

; Windows does not let a running program be deleted.
!macro RemoveProgram
  ${Do}
    Delete "$INSTDIR\countersign.exe"
    ${IfNot} ${FileExists} "$INSTDIR\countersign.exe"
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(IsRunning)" /SD IDCANCEL IDCANCEL`
      Abort "$(IsRunning)"
    ${EndIf}
  ${Loop}
!macroend

; Only those that no other program has.
!macro ClaimLinks SCHEME
  ReadRegStr $0 HKCR "${SCHEME}\shell\open\command" ""
  ReadRegStr $1 HKCU "Software\Classes\${SCHEME}\shell\open\command" ""
  ${If} "$0$1" == ""
    WriteRegStr HKCU "Software\Classes\${SCHEME}" "URL Protocol" ""
    WriteRegStr HKCU "Software\Classes\${SCHEME}\shell\open\command" "" '${OPEN_LINK}'
  ${EndIf}
!macroend

!macro ReleaseLinks SCHEME
  ReadRegStr $0 HKCU "Software\Classes\${SCHEME}\shell\open\command" ""
  ${If} $0 == '${OPEN_LINK}'
    DeleteRegKey HKCU "Software\Classes\${SCHEME}"
  ${EndIf}
!macroend

Section
  !insertmacro RemoveProgram
  SetOutPath "$INSTDIR"
  File /r "${FILES}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\Countersign.lnk" "${APP}"
  ; An upgrade leaves the user's choice alone.
  ReadRegStr $0 HKCU "${ENTRY}" DisplayName
  ${If} $0 == ""
    !insertmacro EachScheme ClaimLinks
  ${EndIf}
  WriteRegStr HKCU "${ENTRY}" DisplayName Countersign
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "${APP}"
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
SectionEnd

Section Uninstall
  !insertmacro RemoveProgram
  ; By name, so that nothing of the user's goes with the folder.
  !insertmacro DeleteFiles
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\Countersign.lnk"
  !insertmacro EachScheme ReleaseLinks
  DeleteRegKey HKCU "${ENTRY}"
  ; What the app's own settings may have added.
  DeleteRegValue HKCU "Software\Microsoft\Windows\CurrentVersion\Run" Countersign
  DeleteRegKey HKCU "Software\Mozilla\NativeMessagingHosts\app.countersign.browser"
  DeleteRegKey HKCU "Software\Google\Chrome\NativeMessagingHosts\app.countersign.browser"
  DeleteRegKey HKCU "Software\Chromium\NativeMessagingHosts\app.countersign.browser"
SectionEnd
