# Without this flag Go fuses a*b+c on arm64, and cities differ between machines.
PORTABLE := -trimpath -gcflags=all=-d=fmahash=qn
PKGS ?= ./...
export CGO_ENABLED := 0

.PHONY: build install test golden docs lint race external bench dist ci

build:
	go build $(PORTABLE) -o bin/cityc$(shell go env GOEXE) ./cmd/cityc

install:
	go install $(PORTABLE) ./cmd/cityc

test:
	go test $(PORTABLE) $(PKGS)

# Rewrites the snapshots of the example cities, and prints what changed.
golden: build
	bin/cityc check --update cities/*.cue

# Remakes docs/spec.md from the schema.
docs:
	go test $(PORTABLE) ./internal/outline -run TestReferenceIsCurrent -update

.tools/golangci-lint: .ci/lint.mod .ci/lint.sum
	go build -modfile=.ci/lint.mod -ldflags='-s -w' -o $@ github.com/golangci/golangci-lint/v2/cmd/golangci-lint

lint: .tools/golangci-lint
	@unformatted=$$(git ls-files -z '*.go' | xargs -0 gofmt -l) && test -z "$$unformatted" || { echo "gofmt: $$unformatted"; exit 1; }
	.tools/golangci-lint run $(PKGS)

race:
	CGO_ENABLED=1 go test $(PORTABLE) -race -short $(PKGS)

# Checks against programs that share no code with cityc. Installing them needs Debian or Ubuntu.
external:
	set -e; for script in .ci/install/*.sh; do bash $$script; done
	go test $(PORTABLE) -tags external -run '^TestExternal' -timeout 15m $(PKGS)

# Whole processes, then single packages. BENCH picks groups of internal/bench, as in BENCH=istanbul.
bench: build
	go run ./internal/bench -only '$(BENCH)'
	$(if $(BENCH),,go test $(PORTABLE) -run '^$$' -bench . $(PKGS))

dist:
	go run ./internal/dist $(PORTABLE)

ci: lint race external
