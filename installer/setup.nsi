; The per-user setup and its uninstaller. nsis.py defines PAYLOAD, REMOVALS and LICENCE.

!include "common.nsh"
!include "FileFunc.nsh"
!include "LogicLib.nsh"
!include "MUI2.nsh"
!include "Win\COM.nsh"
!include "Win\Propkey.nsh"
!include "WinVer.nsh"
!include "x64.nsh"

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\schedgui"
!define UNINSTALLER "Uninstall schedgui.exe"
!define SHORTCUT "$SMPROGRAMS\schedgui.lnk"
!define PYTHON "$INSTDIR\${FILES}\python.exe"
; These two are also in schedgui/app/windows.py.
!define APP_ID "schedgui.schedgui"
!define OLDEST_BUILD 17763
; Where core/search/kernel_store.py keeps the compiled solvers.
!define CACHE "$LOCALAPPDATA\schedgui"
; The exit status if all files are in place, but Python failed to finish the job. Abort gives 2.
!define UNFINISHED 3

; LZMA would save some megabytes, but takes minutes longer to build.
SetCompressor zlib
AllowSkipFiles off
BrandingText "schedgui ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\schedgui"
InstallDirRegKey HKCU "${ENTRY}" "InstallLocation"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\${STARTER}"
!define MUI_LICENSEPAGE_BUTTON "$(^NextBtn)"
!define MUI_LICENSEPAGE_TEXT_BOTTOM "$(OtherLicences)"
!insertmacro MUI_PAGE_LICENSE "${LICENCE}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE "English"
!insertmacro MUI_LANGUAGE "TradChinese"
!insertmacro MUI_LANGUAGE "SimpChinese"

; The Chinese texts are model-written.
!macro Text name english traditional simplified
  LangString ${name} ${LANG_ENGLISH} "${english}"
  LangString ${name} ${LANG_TRADCHINESE} "${traditional}"
  LangString ${name} ${LANG_SIMPCHINESE} "${simplified}"
!macroend
!insertmacro Text OldWindows "schedgui needs 64-bit Windows 10, version 1809, or later." \
  "schedgui 需要 64 位元的 Windows 10（1809 版）或更新版本。" \
  "schedgui 需要 64 位的 Windows 10（1809 版）或更高版本。"
!insertmacro Text OtherLicences "schedgui is free software. The libraries that come with it have their own licences, which you will find in “schedgui licences.txt” in its folder." \
  "schedgui 是自由軟體。隨附的程式庫各有其授權條款，請見安裝資料夾中的「schedgui licences.txt」。" \
  "schedgui 是自由软件。随附的程序库各有其许可证，请参见安装文件夹中的“schedgui licences.txt”。"
!insertmacro Text Unwritable "You cannot write to $INSTDIR. Run the setup again, and choose another folder." \
  "無法寫入 $INSTDIR。請重新執行安裝程式，並選擇其他資料夾。" \
  "无法写入 $INSTDIR。请重新运行安装程序，并选择其他文件夹。"
!insertmacro Text Running "schedgui is running. Save your work, close it, and press Retry." \
  "schedgui 正在執行。請儲存並關閉後，再按「重試」。" \
  "schedgui 正在运行。请保存并关闭后，再单击“重试”。"
!insertmacro Text NotRemoved "The earlier version could not be removed." "無法移除先前的版本。" \
  "无法卸载旧版本。"
!insertmacro Text Compiling "Preparing the solvers for this computer. This takes a few minutes." \
  "正在為這台電腦準備求解器，需要幾分鐘。" \
  "正在为这台电脑准备求解器，需要几分钟。"
!insertmacro Text Unfinished "schedgui is installed, but could not be prepared. If it starts, the first Solve will take longer." \
  "schedgui 已安裝，但未能完成準備。若能啟動，第一次求解會比較久。" \
  "schedgui 已安装，但未能完成准备。如果能够启动，第一次求解会比较慢。"

!macro Fail message
  MessageBox MB_ICONSTOP "${message}" /SD IDOK
  Abort "${message}"
!macroend

; Windows refuses to open a running program for writing.
!macro RequireEnded program
  ${DoWhile} ${FileExists} "${program}"
    ClearErrors
    FileOpen $0 "${program}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDRETRY`
      Abort
    ${EndIf}
  ${Loop}
!macroend

!macro RequireClosed folder
  !insertmacro RequireEnded "${folder}\${FILES}\pythonw.exe"
  !insertmacro RequireEnded "${folder}\${FILES}\python.exe"
!macroend

; Leaves Python's exit status in $0. NSIS itself would cut a long PATH short.
!macro ChangePath action
  nsExec::ExecToLog '"${PYTHON}" "$INSTDIR\${FILES}\user_path.py" ${action} "$INSTDIR\${FILES}\bin"'
  Pop $0
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=1000
!macroend

Function .onInit
  ${IfNot} ${AtLeastWin10}
  ${OrIfNot} ${AtLeastBuild} ${OLDEST_BUILD}
  ${OrIf} ${IsNativeIA32}
    !insertmacro Fail "$(OldWindows)"
  ${EndIf}
FunctionEnd

Function RequireWritable
  ClearErrors
  CreateDirectory "$INSTDIR"
  GetTempFileName $0 "$INSTDIR"
  ${If} ${Errors}
    !insertmacro Fail "$(Unwritable)"
  ${EndIf}
  Delete $0
FunctionEnd

; Removes the version in the folder $1, if any. Only its own uninstaller knows its files.
Function RemoveEarlier
  ${If} $1 != ""
  ${AndIf} ${FileExists} "$1\${UNINSTALLER}"
    !insertmacro RequireClosed $1
    ClearErrors
    ExecWait '"$1\${UNINSTALLER}" /S _?=$1' $0
    ${If} ${Errors}
    ${OrIf} $0 != 0
      !insertmacro Fail "$(NotRemoved)"
    ${EndIf}
    Delete "$1\${UNINSTALLER}"
    RMDir $1
  ${EndIf}
FunctionEnd

Function Register
  WriteUninstaller "$INSTDIR\${UNINSTALLER}"
  WriteRegStr HKCU "${ENTRY}" "DisplayName" "schedgui"
  WriteRegStr HKCU "${ENTRY}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" "DisplayIcon" "$INSTDIR\${FILES}\schedgui.ico"
  WriteRegStr HKCU "${ENTRY}" "InstallLocation" "$INSTDIR"
  WriteRegStr HKCU "${ENTRY}" "UninstallString" '"$INSTDIR\${UNINSTALLER}"'
  WriteRegStr HKCU "${ENTRY}" "QuietUninstallString" '"$INSTDIR\${UNINSTALLER}" /S'
  WriteRegDWORD HKCU "${ENTRY}" "NoModify" 1
  WriteRegDWORD HKCU "${ENTRY}" "NoRepair" 1
  SectionGetSize 0 $0
  WriteRegDWORD HKCU "${ENTRY}" "EstimatedSize" $0
FunctionEnd

; The window bears the same ID, so the taskbar shows and pins this entry, and not Python.
Function MakeShortcut
  CreateShortcut "${SHORTCUT}" "$INSTDIR\${FILES}\pythonw.exe" "-m schedgui" "$INSTDIR\${FILES}\schedgui.ico"
  !insertmacro ComHlpr_CreateInProcInstance ${CLSID_ShellLink} ${IID_IPersistFile} r0 ""
  ${If} $0 P<> 0
    ${IPersistFile::Load} $0 '("${SHORTCUT}", ${STGM_READWRITE}).r4'
    ${IUnknown::QueryInterface} $0 '("${IID_IPropertyStore}", .r1)'
    ${If} $1 P<> 0
      ${If} $4 = 0
        System::Call '*${SYSSTRUCT_PROPERTYKEY}(${PKEY_AppUserModel_ID})p.r2'
        System::Call '*(&w128 "${APP_ID}")p.r3'
        System::Call '*${SYSSTRUCT_PROPVARIANT}(${VT_LPWSTR}, , p r3)p.r4'
        ${IPropertyStore::SetValue} $1 '($2, $4)'
        ${IPropertyStore::Commit} $1 ""
        ${IPersistFile::Save} $0 '("${SHORTCUT}", 1)'
        System::Free $2
        System::Free $3
        System::Free $4
      ${EndIf}
      ${IUnknown::Release} $1 ""
    ${EndIf}
    ${IUnknown::Release} $0 ""
  ${EndIf}
FunctionEnd

; Compiled kernels suit one kind of processor, so they cannot be shipped. Leaves a status in $0.
Function Compile
  ${GetParameters} $0
  ClearErrors
  ${GetOptions} $0 "/NOCOMPILE" $1
  ${If} ${Errors}
    DetailPrint "$(Compiling)"
    SetDetailsPrint listonly
    nsExec::ExecToLog '"${PYTHON}" -m core.warmup'
    Pop $0
    SetDetailsPrint both
  ${Else}
    StrCpy $0 0
  ${EndIf}
FunctionEnd

Section
  Call RequireWritable
  !insertmacro RequireClosed $INSTDIR
  ReadRegStr $1 HKCU "${ENTRY}" "InstallLocation"
  Call RemoveEarlier
  StrCpy $1 $INSTDIR
  Call RemoveEarlier

  SetOutPath "$INSTDIR"
  ; Before the files, so that a setup which is cut short can be uninstalled too.
  Call Register
  File /r "${PAYLOAD}\*"
  Call MakeShortcut

  !insertmacro ChangePath add
  StrCpy $2 $0
  Call Compile
  ${If} $0 != 0
  ${OrIf} $2 != 0
    MessageBox MB_ICONEXCLAMATION "$(Unfinished)" /SD IDOK
    SetErrorLevel ${UNFINISHED}
  ${EndIf}
SectionEnd

Section "Uninstall"
  !insertmacro RequireClosed $INSTDIR
  !insertmacro ChangePath remove
  !include "${REMOVALS}"
  RMDir /r "${CACHE}\kernels"
  RMDir "${CACHE}"
  Delete "${SHORTCUT}"
  Delete "$INSTDIR\${UNINSTALLER}"
  RMDir "$INSTDIR"
  DeleteRegKey HKCU "${ENTRY}"
SectionEnd
