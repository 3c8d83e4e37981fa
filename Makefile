# Without this flag Go fuses a*b+c on arm64, and cities differ between machines.
PORTABLE := -trimpath -gcflags=all=-d=fmahash=qn
PKGS ?= ./...
VIEWER := internal/viewer
NPM_CI := npm ci --silent --no-audit --no-fund --prefix $(VIEWER)
GOTEST := go test $(PORTABLE) -vet=off # make lint runs vet
export CGO_ENABLED := 0
# Property tests draw the same cases on every run, unless another seed is given.
export RAPID_SEED ?= 1

.PHONY: build install istanbul three test golden docs lint lint-js race external tools bench dist ci

build: three
	go build $(PORTABLE) -o bin/cityc$(shell go env GOEXE) ./cmd/cityc

install: three
	go install $(PORTABLE) ./cmd/cityc

istanbul: build
	bin/cityc build cities/istanbul.cue

# Puts three.js where the binary embeds it, if npm can get it. Nothing but the viewer needs it.
three:
	@command -v npm >/dev/null && $(MAKE) -s $(VIEWER)/three/LICENSE || echo 'three.js is not embedded: `cityc view` will load it from a CDN'

$(VIEWER)/three/LICENSE: $(VIEWER)/package-lock.json $(VIEWER)/three/pinned.json
	test $(VIEWER)/node_modules/.package-lock.json -nt $< || $(NPM_CI) --omit=dev
	node $(VIEWER)/copythree.js

test:
	$(GOTEST) $(PKGS)

# Rewrites the snapshots of the example cities, and prints what changed.
golden: build
	bin/cityc check --update cities/*.cue

# Remakes docs/spec.md from the schema.
docs:
	go test $(PORTABLE) ./internal/outline -run TestReferenceIsCurrent -update

.tools/golangci-lint: .ci/lint.mod .ci/lint.sum
	go build $(PORTABLE) -modfile=.ci/lint.mod -ldflags='-s -w' -o $@ github.com/golangci/golangci-lint/v2/cmd/golangci-lint

$(VIEWER)/node_modules/.bin: $(VIEWER)/package-lock.json
	command -v npm >/dev/null || .ci/apt nodejs npm
	$(NPM_CI)

lint-js: $(VIEWER)/node_modules/.bin
	git ls-files -z --cached --others --exclude-standard '*.js' '*.mjs' | xargs -0 $</eslint --max-warnings 0 --config $(VIEWER)/eslint.config.js
	$</tsc --project $(VIEWER)

lint: .tools/golangci-lint lint-js
	@unformatted=$$(git ls-files -z '*.go' | xargs -0 gofmt -l) && test -z "$$unformatted" || { echo "gofmt: $$unformatted"; exit 1; }
	GOFLAGS='$(PORTABLE)' .tools/golangci-lint run $(PKGS)

# The packages that start goroutines, and then whole builds, in which every stage runs beside others.
CONCURRENT := ./cache/... ./compiler/internal/graph ./compiler/internal/load ./stages/sources \
	$(addprefix ./internal/,outdir stage viewer watch)
race: export CGO_ENABLED := 1
race:
	$(GOTEST) -race -short $(CONCURRENT)
	$(GOTEST) -race -run 'TestEveryStageBesideOthers|TestWatching' ./cmd/cityc

# Checks against programs that share no code with cityc. Installing them needs Debian or Ubuntu.
EXTERNAL = $(addprefix ./,$(sort $(dir $(shell grep -rl --include='*_test.go' '^func TestExternal' cache cmd compiler internal stages))))
external: $(VIEWER)/three/LICENSE tools
	$(GOTEST) -tags external -run '^TestExternal' -timeout 18m $(EXTERNAL)

tools:
	set -e; for script in .ci/install/*.sh; do bash $$script; done

# Whole processes, then single packages. BENCH picks groups of internal/bench, as in BENCH=istanbul.
bench: build
	go run ./internal/bench -only '$(BENCH)'
	$(if $(BENCH),,go test $(PORTABLE) -run '^$$' -bench . $(PKGS))

dist: three
	go run ./internal/dist $(PORTABLE)

ci: lint race external
