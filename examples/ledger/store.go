package main

import (
	"database/sql"
	"errors"
	"fmt"
	"strings"

	_ "github.com/jackc/pgx/v5/stdlib"
	_ "modernc.org/sqlite"

	"github.com/numtower/numtower/decimal"
)

// A dialect is what differs between the databases.
type dialect struct {
	name, driver string
	amountType   string
	sum          string // of net and tax, exactly
	digits       int    // the most that an amount may have, with room for that sum
}

var (
	postgres = dialect{"PostgreSQL", "pgx", "NUMERIC", "SUM(net + tax)", 100_000}
	// SQLite has no decimals: a NUMERIC column and SUM would both go through binary
	// floats. So amounts are stored as text and added as whole cents.
	sqlite = dialect{
		"SQLite", "sqlite", "TEXT",
		"SUM(CAST(REPLACE(net, '.', '') AS INTEGER) + CAST(REPLACE(tax, '.', '') AS INTEGER)) || 'E-2'", 18,
	}
)

type store struct {
	dialect
	db *sql.DB
}

// openStore connects to PostgreSQL, or without a URL to a SQLite database in memory.
func openStore(url string) (s store, err error) {
	switch {
	case url == "":
		s.dialect, url = sqlite, ":memory:"
	case strings.HasPrefix(url, "postgres://"), strings.HasPrefix(url, "postgresql://"):
		s.dialect = postgres
	default:
		return s, errors.New("the URL must start with postgres://; leave it out for SQLite")
	}
	if s.db, err = sql.Open(s.driver, url); err != nil {
		return s, err
	}
	s.db.SetMaxOpenConns(1) // a temporary table belongs to its connection
	_, err = s.db.Exec(fmt.Sprintf(`CREATE TEMPORARY TABLE invoice_lines (
		id INTEGER PRIMARY KEY, invoice TEXT NOT NULL, price %[1]s NOT NULL, quantity BIGINT NOT NULL,
		net %[1]s NOT NULL, tax %[1]s NOT NULL)`, s.amountType))
	if err != nil {
		return s, errors.Join(err, s.db.Close())
	}
	return s, nil
}

func (s store) save(lines []line) error {
	for _, l := range lines {
		if max(l.net.NumDigits(), l.tax.NumDigits()) > s.digits {
			return fmt.Errorf("invoice %s: %s cannot add amounts of more than %d digits", l.invoice, s.name, s.digits)
		}
	}
	tx, err := s.db.Begin()
	if err != nil {
		return err
	}
	for id, l := range lines {
		// A Decimal as an argument drops the zeros at its end, which SQLite's sum needs.
		_, err := tx.Exec("INSERT INTO invoice_lines VALUES ($1, $2, $3, $4, $5, $6)",
			id, l.invoice, l.price, l.quantity, l.net.StringFixed(2), l.tax.StringFixed(2))
		if err != nil {
			return errors.Join(err, tx.Rollback())
		}
	}
	return tx.Commit()
}

func (s store) load() (lines []line, err error) {
	rows, err := s.db.Query("SELECT invoice, price, quantity, net, tax FROM invoice_lines ORDER BY id")
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	for rows.Next() {
		var l line
		if err := rows.Scan(&l.invoice, &l.price, &l.quantity, &l.net, &l.tax); err != nil {
			return nil, err
		}
		lines = append(lines, l)
	}
	return lines, rows.Err()
}

// total has the database add up an invoice.
func (s store) total(invoice string) (total decimal.Decimal, err error) {
	err = s.db.QueryRow("SELECT "+s.sum+" FROM invoice_lines WHERE invoice = $1", invoice).Scan(&total)
	return total, err
}
