package compiler

import (
	"cmp"
	"context"
	"path/filepath"
	"sync"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/outdir"
)

// ActionCounts says how a build's actions were settled.
type ActionCounts = graph.Counts

// BuildOptions say what to build, and where.
type BuildOptions struct {
	Dir    string   // by default out/<name>
	Emit   []string // by default the spec's own list
	Verify bool     // run cached actions too, and fail if a result differs
	Strict bool     // fail on a warning
}

// Report says what a build did.
type Report struct {
	Dir      string         `json:"dir"`
	Files    []string       `json:"files"` // below Dir, with forward slashes
	Actions  ActionCounts   `json:"actions"`
	Counts   map[string]int `json:"counts"` // features by layer
	Warnings []Diagnostic   `json:"warnings"`
}

// Build writes a city's outputs. When it fails, the folder keeps its earlier output.
func (c *Compiler) Build(ctx context.Context, s *Spec, options BuildOptions) (report *Report, err error) {
	r, err := c.start(ctx, s, graph.Options{Verify: options.Verify, Project: s.loaded.File()}, emitting(options.Emit))
	if err != nil {
		return nil, err
	}
	defer r.end(&err)
	files := r.pipeline.Emit()
	report = &Report{Dir: cmp.Or(options.Dir, filepath.Join("out", s.Name())), Files: []string{}, Counts: r.pipeline.Counts()}
	manifest := outdir.Manifest{Name: s.Name(), Origin: r.pipeline.Origin(), Counts: report.Counts, Attribution: r.pipeline.Attribution()}
	if err := r.wait(); err != nil {
		return nil, err
	}
	if warnings := r.warnings(); options.Strict && len(warnings) > 0 {
		return nil, diag.List(warnings)
	}

	written := make([]outdir.File, len(files))
	prefetch := sync.OnceFunc(func() {
		var parts []graph.Ref
		for _, file := range files {
			parts = append(parts, file.Parts...)
		}
		r.graph.Prefetch(parts...)
	})
	for i, file := range files {
		written[i], report.Files = onDisk(ctx, file, prefetch), append(report.Files, file.Path)
	}
	if err := outdir.Write(report.Dir, manifest, written); err != nil {
		return nil, err
	}
	report.Actions, report.Warnings = r.graph.Counts(), r.warnings()
	if warning, fuses := fusing(); fuses {
		report.Warnings = append(report.Warnings, warning)
	}
	return report, nil
}
