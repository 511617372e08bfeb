package numexpr

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/numtower/numtower/adapters/internal/arith"
	"github.com/numtower/numtower/number"
)

// fromJSON is the engine's, with decimals where that makes a float64 of every number.
func (p *patcher) fromJSON(args ...any) (any, error) {
	text, ok := deref(args[0]).(string)
	if !ok {
		return nil, fmt.Errorf("invalid argument for fromJSON: it is %s, not a string", describe(args[0]))
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	var v any
	if err := decoder.Decode(&v); err != nil {
		return nil, err
	}
	if _, err := decoder.Token(); !errors.Is(err, io.EOF) {
		return nil, errors.New("invalid argument for fromJSON: there is more after the first value")
	}
	return withLeaves(v, 0, func(v any) (any, error) {
		if numeral, ok := v.(json.Number); ok {
			return arith.Parse(p.ctx, string(numeral))
		}
		return v, nil
	})
}

// plain returns v with its results as strings, for toJSON, where 200 could be 2.0E+2.
func (p *patcher) plain(v any) (any, error) {
	return withLeaves(v, 0, func(v any) (any, error) {
		if x, ok := v.(number.Number); ok {
			return arith.Text(p.ctx, x)
		}
		return v, nil
	})
}

// withLeaves copies the lists and maps that rules and JSON make, and applies f to the rest.
func withLeaves(v any, depth int, f func(any) (any, error)) (_ any, err error) {
	if depth > maxDepth {
		return nil, errTooDeep
	}
	switch v := v.(type) {
	case []number.Number:
		list := make([]any, len(v))
		for i := 0; i < len(v) && err == nil; i++ {
			list[i], err = f(v[i])
		}
		return list, err
	case []any:
		list := slices.Clone(v)
		for i := 0; i < len(v) && err == nil; i++ {
			list[i], err = withLeaves(v[i], depth+1, f)
		}
		return list, err
	case map[string]any:
		m := maps.Clone(v)
		for k, member := range v {
			if m[k], err = withLeaves(member, depth+1, f); err != nil {
				break
			}
		}
		return m, err
	}
	return f(v)
}
