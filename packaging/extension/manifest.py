"""Takes out of a manifest what one browser's store does not accept. Usage: manifest.py firefox|chrome FILE"""

import json
import sys
from pathlib import Path

browser, path = sys.argv[1], Path(sys.argv[2])
manifest = json.loads(path.read_text())
# It fixes the id of a folder that is loaded by hand. A store gives its own.
del manifest["key"]
if browser == "chrome":
    del manifest["browser_specific_settings"], manifest["background"]["scripts"], manifest["action"]["default_area"]
else:
    del manifest["minimum_chrome_version"], manifest["background"]["service_worker"]
path.write_text(json.dumps(manifest, indent=2) + "\n")
