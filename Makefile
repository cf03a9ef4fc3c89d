LINT_VERSION := v2.15.0
LINT := $(shell go env GOPATH)/bin/cutplan-lint-$(LINT_VERSION)/golangci-lint
EXAMPLE := assets/examples/furniture-week.xlsx
# The packages in which goroutines meet.
CONCURRENT := ./solver ./internal/cli ./internal/forecast ./ui

.PHONY: run build install package test lint packages

run: build
	@if [ -n "$$DISPLAY$$WAYLAND_DISPLAY" ] || [ "$$(uname)" != Linux ]; then cp $(EXAMPLE) build/ && build/cutplan build/$(notdir $(EXAMPLE)); else \
		echo "There is no display, so the example is planned without the window."; \
		build/cutplan plan $(EXAMPLE) -o "$(CURDIR)/build/furniture-week.pdf"; fi

build: packages
	@echo "Building build/cutplan. The first build takes a few minutes."
	go build -o build/cutplan .

install: packages
	@PREFIX="$(PREFIX)" sh packaging/build install

package:
	@sh .ci/packages package
	@sh packaging/build

test: lint
	@sh .ci/packages test
	go test ./...
	go test -race -short -tags ci $(CONCURRENT)

lint: packages $(LINT)
	go build ./...
	go vet ./...
	$(LINT) run

packages:
	@sh .ci/packages

$(LINT):
	@echo "Installing golangci-lint $(LINT_VERSION) in $(dir $(LINT))"
	GOBIN=$(dir $(LINT)) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
