; What the setup and the starter share. nsis.py defines ICON, VERSION, NUMBERS and OUT.

; NSIS for Windows comes with 32-bit stubs only. Those run on any Windows, but not on 64-bit Wine.
!if /FileExists "${NSISDIR}\Stubs\zlib-amd64-unicode"
  Target amd64-unicode
!else
  Target x86-unicode
!endif

Name "schedgui"
OutFile "${OUT}"
RequestExecutionLevel user
ManifestDPIAware true

VIProductVersion "${NUMBERS}"
VIAddVersionKey /LANG=0 "ProductName" "schedgui"
VIAddVersionKey /LANG=0 "FileDescription" "schedgui"
VIAddVersionKey /LANG=0 "FileVersion" "${VERSION}"
VIAddVersionKey /LANG=0 "LegalCopyright" "Copyright The schedgui developers. MIT licence."

!define FILES "schedgui-files"
!define STARTER "Start schedgui.exe"
