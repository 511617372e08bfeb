package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAnErrorInJSONHasItsTrace(t *testing.T) {
	got := call("", "eval", "--explain", "--json", "1 // 0", "19% + 1")
	assert.Equal(t, 1, got.status)
	assert.Regexp(t, `^{"error":"evaluation_error\(zero_divisor\)",.*"trace":{"text":"1 // 0",.*}\n{"error":"syntax_error\(percent_sign\)","message":"[^{]*}\n$`, got.out)
}
