"""Prints the model space of each drawing as ezdxf reads it: entities in order, with blocks in place and curves in small steps."""
import io
import json
import sys

import ezdxf
from ezdxf import path
from ezdxf.math import Matrix44


def steps(curve):
    return list(curve.flattening(1e9, segments=24))


def paths(e):
    kind = e.dxftype()
    if kind == "POLYLINE" and (e.is_poly_face_mesh or e.is_polygon_mesh):
        return [face for part in e.virtual_entities() for face in paths(part)]
    if kind == "MESH":
        return [[e.vertices[i] for i in [*face, face[0]]] for face in e.faces]
    if kind == "3DFACE":
        return [e.wcs_vertices(close=True)] if len(set(e.wcs_vertices())) > 2 else []  # two corners make no face
    if kind == "SPLINE":
        curve = e.construction_tool()
        return [list(curve.approximate(12 * curve.count))]
    if kind == "HATCH":
        return [steps(ring) for ring in path.from_hatch(e)]
    if kind in ("LINE", "LWPOLYLINE", "POLYLINE", "CIRCLE", "ARC", "ELLIPSE", "SOLID", "TRACE"):
        return [steps(path.make_path(e))]
    return []


def entities(layout, place, owner):
    for e in layout:
        layer = e.dxf.layer if e.dxf.layer != "0" else owner
        if e.dxftype() == "INSERT":
            for cell in e.multi_insert() if e.mcount > 1 else [e]:
                yield from entities(cell.block(), cell.matrix44() * place, layer)
        elif found := [[dict(zip("XYZ", v)) for v in place.transform_vertices(p)] for p in paths(e) if len(p) > 1]:
            yield {"Type": e.dxftype(), "Layer": layer, "Paths": found}


def load(name):
    """Decodes escapes first, since ezdxf refuses a polyline whose layer has them."""
    data = open(name, "rb").read()
    if b"\\U+" not in data or data.startswith(b"AutoCAD Binary"):
        return ezdxf.readfile(name)
    text = open(name, encoding=ezdxf.filemanagement.dxf_file_info(name).encoding).read()
    return ezdxf.read(io.StringIO(ezdxf.decode_dxf_unicode(text)))


print(json.dumps([list(entities(load(name).modelspace(), Matrix44(), "0")) for name in sys.argv[1:]]))
