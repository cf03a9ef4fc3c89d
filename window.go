//go:build cgo

package main

import "cutplan/ui"

var openWindow = ui.Run
