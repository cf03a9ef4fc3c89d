// Package bench measures Cutplan on large generated jobs. It has only benchmarks:
//
//	go test -run - -bench . -benchtime 1x ./internal/bench
package bench
