// Data in degrees and on two grids, a model from a file, and the opt-in extensions.
name: "imported"
emit: ["glb", "preview", "plan", "tiles"]
preview: {width: 160, height: 100}
map: size: 200
gltf: {instancing: true, quantization: true}

sources: {
	map: file: "map.osm"
	survey: {file: "survey.geojson", crs: "EPSG:2154"}
}
terrain: {file: "heights.asc", crs: "EPSG:32631"}
assets: shed: {file: "shed.dxf", props: [{at: {lat: 46.5002, lon: 3.0005}}]}
