; "Start schedgui.exe": opens the window without a console, wherever its folder is.

!include "common.nsh"
!include "FileFunc.nsh"

Icon "${ICON}"
SilentInstall silent

Section
  ${GetParameters} $0
  ClearErrors
  Exec '"$EXEDIR\${FILES}\pythonw.exe" -m schedgui $0'
  IfErrors 0 +2
    MessageBox MB_ICONSTOP "The folder ${FILES} is missing. Extract the whole zip file first.$\n$\n\
      找不到 ${FILES} 資料夾。請先將整個 zip 檔解壓縮。$\n$\n\
      找不到 ${FILES} 文件夹。请先解压整个 zip 文件。"
SectionEnd
