// Package bench measures Cutplan on large generated jobs. Its tests pass each limit under a cap on memory, and its benchmarks are:
//
//	go test -run - -bench . -benchtime 1x ./internal/bench
package bench
