package differential

import (
	"bytes"
	"encoding/gob"
	"encoding/xml"
	"os"
	"testing"

	"github.com/BurntSushi/toml"
	theirs "github.com/shopspring/decimal"
	"github.com/stretchr/testify/require"
	"gorm.io/driver/postgres"
	"gorm.io/gorm"

	ours "github.com/numtower/numtower/decimal"
)

type prices[D any] struct {
	Unset D `toml:",omitempty"`
	Free  D `toml:",omitempty"`
	Dear  D `toml:",omitempty"`
}

const dear = "-1234567890123456789012345678901234567890123.45"

func samplePrices[D any](parse func(string) D) prices[D] {
	return prices[D]{Free: parse("0"), Dear: parse(dear)}
}

func TestTOMLOmitsOnlyTheZeroValue(t *testing.T) {
	want, err := toml.Marshal(samplePrices(theirs.RequireFromString))
	require.NoError(t, err)
	got, err := toml.Marshal(samplePrices(ours.RequireFromString))
	require.NoError(t, err)
	require.Equal(t, string(want), string(got))
	require.Equal(t, "Free = \"0\"\nDear = \""+dear+"\"\n", string(got))

	var read prices[ours.NullDecimal]
	require.NoError(t, toml.Unmarshal([]byte("Unset = ''\nFree = 3\nDear = 0.123456789"), &read))
	require.Equal(t, prices[ours.NullDecimal]{Free: ours.NewNullDecimal(ours.New(3, 0)), Dear: ours.NewNullDecimal(ours.New(123456789, -9))}, read)
}

func TestGobMovesBothWays(t *testing.T) {
	var wire bytes.Buffer
	var there prices[ours.Decimal]
	var back prices[theirs.Decimal]
	require.NoError(t, gob.NewEncoder(&wire).Encode(samplePrices(theirs.RequireFromString)))
	require.NoError(t, gob.NewDecoder(&wire).Decode(&there))
	require.Equal(t, samplePrices(ours.RequireFromString), there)
	require.NoError(t, gob.NewEncoder(&wire).Encode(there))
	require.NoError(t, gob.NewDecoder(&wire).Decode(&back))
	require.Equal(t, shownAll([]any{there.Unset, there.Free, there.Dear}), shownAll([]any{back.Unset, back.Free, back.Dear}))
}

func TestIndentedXML(t *testing.T) {
	var read prices[ours.NullDecimal]
	require.NoError(t, xml.Unmarshal([]byte("<p><Free>\n</Free><Dear>\n  15.0\n</Dear></p>"), &read))
	require.Equal(t, prices[ours.NullDecimal]{Dear: ours.NewNullDecimal(ours.New(150, -1))}, read)
}

type account[D, N any] struct {
	ID       int
	Balance  D `gorm:"type:numeric(60,2)"`
	Limit    N `gorm:"type:numeric"`
	Untagged D
}

func (account[D, N]) TableName() string { return "accounts" }

type (
	ourAccount   = account[ours.Decimal, ours.NullDecimal]
	theirAccount = account[theirs.Decimal, theirs.NullDecimal]
)

func TestGORM(t *testing.T) {
	url := os.Getenv("NUMTOWER_POSTGRES")
	if url == "" {
		t.Skip("NUMTOWER_POSTGRES names no server; .ci/postgres starts one")
	}
	server, err := gorm.Open(postgres.Open(url))
	require.NoError(t, err)
	db := server.Begin()
	defer db.Rollback()
	require.NoError(t, db.AutoMigrate(&ourAccount{}))
	var columns []string
	require.NoError(t, db.Raw("SELECT data_type FROM information_schema.columns WHERE table_name = 'accounts' ORDER BY ordinal_position").Scan(&columns).Error)
	require.Equal(t, []string{"bigint", "numeric", "numeric", "text"}, columns)

	require.NoError(t, db.Create(&ourAccount{ID: 1, Balance: ours.RequireFromString(dear), Untagged: ours.New(15, -1)}).Error)
	require.NoError(t, db.Create(&theirAccount{ID: 2, Balance: theirs.RequireFromString(dear), Untagged: theirs.New(15, -1)}).Error)
	var readByThem theirAccount
	require.NoError(t, db.First(&readByThem, 1).Error)
	require.Equal(t, dear, readByThem.Balance.String())

	// Updates skips the zero value, and no other zero.
	for _, c := range []struct {
		balance ours.Decimal
		want    string
	}{{ours.Decimal{}, dear}, {ours.RequireFromString("0"), "0.00"}, {ours.New(7, 0), "7.00"}, {ours.New(7, 0).Sub(ours.New(7, 0)), "0.00"}} {
		limit := ours.NewNullDecimal(ours.New(5, -3))
		require.NoError(t, db.Model(&ourAccount{ID: 2}).Updates(ourAccount{Balance: c.balance, Limit: limit}).Error)
		var read ourAccount
		require.NoError(t, db.First(&read, 2).Error)
		require.Equal(t, ourAccount{2, ours.RequireFromString(c.want), limit, ours.New(15, -1)}, read)
	}
}
