module: "github.com/cityc/cityc/cities"
language: version: "v0.17.0"
