"""Audits a DXF with ezdxf, and prints its faults, faces, layers and bounds as JSON."""
import json
import sys

import ezdxf
from ezdxf.math import BoundingBox

drawing = ezdxf.readfile(sys.argv[1])
audit = drawing.audit()
faces = drawing.modelspace().query("3DFACE")
box = BoundingBox(face[corner] for face in faces for corner in range(3))
used = {face.dxf.layer for face in faces}
print(json.dumps({
    "faults": [entry.message for entry in audit.errors + audit.fixes]
    + [f"layer {name} is not defined" for name in used if name not in drawing.layers],
    "faces": len(faces),
    "layers": len(used),
    "low": list(box.extmin),
    "high": list(box.extmax),
}))
