// Three square houses in a row, 20 m wide, with their middles at y = 30 and x = -40, 20 and 70.
name: "plots"
origin: {lat: 0, lon: 0}
size: [300, 300]
sources: plots: file: "plots.geojson"
buildings: detail: "block"
preview: surroundings: false // they would be most of the triangles
