// Package meter counts the work of an evaluation, across its operations.
package meter

// A Meter holds what an evaluation may still spend. A nil one sets no bound.
type Meter struct {
	// Left is in the unit of flags.Limits.MaxWork.
	Left int64
}

// Spend takes work from m, and reports whether m had that much.
func (m *Meter) Spend(work int64) bool {
	if m == nil {
		return true
	}
	m.Left -= work
	return m.Left >= 0
}
