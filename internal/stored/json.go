package stored

import (
	"bytes"
	"encoding/json"
	"fmt"
)

// JSONRoom returns an empty buffer, after an opening quote, to which a number's
// text is appended for [JSONString] or [JSONNumber].
func JSONRoom() []byte { return append(make([]byte, 0, 32), '"') }

// JSONString completes a JSON string. No text form needs an escape.
func JSONString(opened []byte, err error) ([]byte, error) {
	if err != nil {
		return nil, err
	}
	return append(opened, '"'), nil
}

// JSONNumber is [JSONString], but drops the quotes if JSON has such a number.
func JSONNumber(opened []byte, err error) ([]byte, error) {
	if err == nil && isJSONNumber(opened[1:]) {
		return opened[1:], nil
	}
	return JSONString(opened, err)
}

func isJSONNumber(data []byte) bool {
	return len(data) > 0 && (data[0] == '-' || data[0]-'0' <= 9) && json.Valid(data)
}

// ReadJSON reads a number, or a string that holds the text form. As package
// json has it, null changes nothing.
func (c *Codec[T]) ReadJSON(dst *T, data []byte) error {
	data = bytes.Trim(data, " \t\r\n")
	if string(data) == "null" && dst != nil {
		return nil
	}
	var x T
	text, err := jsonText(data)
	if err == nil {
		x, err = c.parse(text, JSON)
	}
	return c.set(dst, "JSON", x, err)
}

func jsonText(data []byte) (string, error) {
	last := len(data) - 1
	switch {
	case isJSONNumber(data):
		return string(data), nil
	case last < 1 || data[0] != '"' || data[last] != '"':
		return "", fmt.Errorf("%.40q is neither a number nor a string", data)
	case bytes.IndexByte(data, '\\') < 0:
		return string(data[1:last]), nil // what JSON forbids in a string is no numeral either
	}
	var text string
	err := json.Unmarshal(data, &text)
	return text, err
}
