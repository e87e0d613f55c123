# Prints the streams behind a page's ASX playlists.
- spider: '(?i)\.(asx|wax|wvx)(\?|$)'
- dump: '(?i)^(mms[htu]?|rtsp[tu]?)://|\.(asf|wm[av])(\?|$)'
