"""Saves a drawing with every kind of entity into a folder, in each version and both forms, and prints the paths."""
import json
import sys

import ezdxf

SLAB = [(0, 0, 0), (20, 0, 0.6), (20, 10, 0), (0, 10, -0.3)]
WAVE = [(0, 0, 0), (10, 8, 0), (20, -3, 0), (35, 5, 0), (40, 20, 0)]


def old_entities(space, **how):
    space.add_polyline2d(SLAB, format="xyb", close=True, dxfattribs={**how, "elevation": (0, 0, 4)})
    space.add_circle((5, 30, 2), 4, dxfattribs=how)
    space.add_arc((15, 30), 4, 300, 80, dxfattribs=how)
    space.add_solid([(0, 40), (6, 40), (0, 44), (7, 45)], dxfattribs=how)


def new_entities(space, **how):
    space.add_lwpolyline(SLAB, format="xyb", close=True, dxfattribs={**how, "elevation": 3})
    space.add_lwpolyline(SLAB, format="xyb", dxfattribs=how)
    space.add_ellipse((30, 30), (0, 6), 0.4, 5, 2, dxfattribs=how if how.get("extrusion", (0, 0))[1] == 0 else {})
    hatch = space.add_hatch(dxfattribs={**how, "elevation": (0, 0, 1)})
    hatch.paths.add_polyline_path(SLAB)
    hatch.paths.add_edge_path().add_arc((10, 5), 2)
    for anticlockwise in (True, False):
        hatch = space.add_hatch(dxfattribs=how)
        hatch.set_pattern_fill("ANSI31")
        hatch.set_seed_points([(1, 1)])
        edges = hatch.paths.add_edge_path()
        edges.add_line((-5, 0), (5, 0)) if anticlockwise else edges.add_line((5, 0), (-5, 0))
        edges.add_arc((0, 0), 5, 0, 180, ccw=anticlockwise)
        edges = hatch.paths.add_edge_path()
        edges.add_line((14, 0), (26, 0)) if anticlockwise else edges.add_line((26, 0), (14, 0))
        edges.add_ellipse((20, 0), (6, 0), 0.5, 0, 180, ccw=anticlockwise)
    edges = space.add_hatch(dxfattribs=how).paths.add_edge_path()
    edges.add_spline(control_points=[v[:2] for v in WAVE], knot_values=[0, 0, 0, 0, 0.4, 1, 1, 1, 1])
    edges.add_line(WAVE[-1], WAVE[0])


def draw(version):
    doc = ezdxf.new(version)
    doc.encoding = "cp1254"
    space, modern = doc.modelspace(), version != "R12"
    for extrusion in [(0, 0, 1), (0, 0, -1), (0.3, -0.4, 0.8)]:
        for add in [old_entities] + [new_entities] * modern:
            add(space, layer="YAPI_ŞĞİ", extrusion=extrusion)
    space.add_line((0, 0, 1), (9, 9, 2))
    space.add_polyline3d([(0, 0, 0), (9, 0, 1), (9, 9, 2)], close=True)
    space.add_3dface([(0, 0, 0), (9, 0, 1), (9, 9, 2)])
    space.add_polyface().append_faces([[(0, 0, 5), (4, 0, 5), (4, 4, 5), (0, 4, 5)], [(0, 0, 0), (4, 0, 0), (4, 0, 5)]])
    if modern:
        space.add_open_spline(WAVE)
        space.add_open_spline(WAVE, degree=2)
        space.add_rational_spline(WAVE, [1, 3, 0.5, 2, 1])
        space.add_spline().set_closed(WAVE)
        space.add_spline().set_uniform(WAVE)
        with space.add_mesh().edit_data() as mesh:
            mesh.add_face([(0, 0, 0), (3, 0, 0), (3, 3, 1)])
    inner, outer = doc.blocks.new("Köşk", base_point=(3, 1)), doc.blocks.new("Row", base_point=(-2, 5))
    old_entities(inner)
    old_entities(inner, layer="Own", extrusion=(0, 0, -1))
    outer.add_blockref("Köşk", (50, 0), dxfattribs={"xscale": -1, "rotation": 30})
    outer.add_blockref("Köşk", (0, 50), dxfattribs={"yscale": 2, "extrusion": (0, 0, -1)})
    space.add_blockref("Row", (500, 100), dxfattribs={"layer": "Placed", "rotation": -70, "xscale": 1.5, "yscale": -0.5})
    space.add_blockref("Köşk", (0, 300), dxfattribs={"rotation": 20, "xscale": 2}).grid(size=(2, 3), spacing=(60, 70))
    doc.layout().add_circle((0, 0), 99)
    return doc


names = []
for version in ["R12", "R2000", "R2004", "R2007", "R2010", "R2013", "R2018"]:
    doc = draw(version)
    for form in ["asc", "bin"]:
        names.append(f"{sys.argv[1]}/{version}-{form}.dxf")
        doc.saveas(names[-1], fmt=form)
print(json.dumps(names))
