package flags_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
)

func ExampleProfile_With() {
	p, _ := flags.Finance().With(flags.Setting{Name: "float_precision", Value: "16"})
	fmt.Println(p.Float())
	_, err := p.With(flags.Setting{Name: "float_undefined", Value: "nan"})
	fmt.Println(err)
	// Output:
	// float(10,16,-6143,6144,clamp)
	// float_undefined=nan contradicts float_specials=none
}

func ExampleParseFormat() {
	f, _ := flags.ParseFormat("float(2,11,-14,15)")
	fmt.Println(f)
	// Output: binary16
}

// settings reads "name=value name=value".
func settings(text string) (list []flags.Setting) {
	for _, field := range strings.Fields(text) {
		name, value, _ := strings.Cut(field, "=")
		list = append(list, flags.Setting{Name: name, Value: value})
	}
	return list
}

func TestNamedProfiles(t *testing.T) {
	const (
		common = `float_radix=2 float_precision=53 float_emin=-1022 float_emax=1023 float_denorm=true float_specials=nan
			float_tininess=after float_rounding=to_nearest float_overflow=infinity float_zero_div=infinity float_undefined=error
			float_underflow=ignore float_inexact=ignore mixed_comparison=exact term_order=by_value decimal_precision=34
			decimal_emin=-6143 decimal_emax=6144 decimal_clamp=true decimal_exact=false decimal_scale=keep bounded=false
			min_integer=-9223372036854775808 max_integer=9223372036854775807 iso=false max_number_bits=4194304 max_work=4000000000
			max_total_work=16000000000 mixed_arithmetic=convert prefer_rationals=false float_text=shortest
			float_infinities=true float_nans=true float_negative_zero=true float_reserved=0 float_explicit_bit=false `
		strict  = "float_overflow=error float_zero_div=error "
		prolog  = strict + "float_specials=negative_zero mixed_comparison=inexact term_order=by_type "
		decimal = "float_radix=10 float_precision=34 float_emin=-6143 float_emax=6144 "
	)
	ieee := func(radix, precision, emax int) string {
		text := fmt.Sprintf("float_precision=%d float_emin=%d float_emax=%d ", precision, 1-emax, emax)
		if radix == 10 {
			text += strings.ReplaceAll(text, "float", "decimal") + "float_radix=10 "
		}
		return text + "float_undefined=nan"
	}
	const (
		unsigned = "float_infinities=false float_negative_zero=false"
		finite   = `float_infinities=false float_nans=false float_specials=negative_zero float_overflow=saturate
			float_zero_div=error float_undefined=error`
	)
	narrow := func(precision, emin, emax int) string {
		return fmt.Sprintf("float_precision=%d float_emin=%d float_emax=%d float_undefined=nan float_text=exact ", precision, emin, emax)
	}
	differences := map[string]string{
		"default":     "",
		"iso":         prolog + "iso=true",
		"iso_decimal": prolog + decimal + "iso=true decimal_scale=reduce",
		"jekejeke":    prolog + "float_specials=none decimal_exact=true decimal_emin=-999999999 decimal_emax=999999999 decimal_clamp=false",
		"finance":     strict + decimal + "float_specials=none float_underflow=error",
		"binary16":    ieee(2, 11, 15), "bfloat16": ieee(2, 8, 127), "binary32": ieee(2, 24, 127),
		"binary64": ieee(2, 53, 1023), "binary128": ieee(2, 113, 16383), "binary256": ieee(2, 237, 262143),
		"decimal32": ieee(10, 7, 96), "decimal64": ieee(10, 16, 384), "decimal128": ieee(10, 34, 6144),
		"tf32": ieee(2, 11, 127), "binary80": ieee(2, 64, 16383) + " float_explicit_bit=true",
		"float8_e5m2":     narrow(3, -14, 15),
		"float8_e4m3fn":   narrow(4, -6, 8) + "float_infinities=false float_reserved=1",
		"float8_e5m2fnuz": narrow(3, -15, 15) + unsigned, "float8_e4m3fnuz": narrow(4, -7, 7) + unsigned,
		"float6_e3m2fn": narrow(3, -2, 4) + finite, "float6_e2m3fn": narrow(4, 0, 2) + finite, "float4_e2m1fn": narrow(2, 0, 2) + finite,
	}
	require.Len(t, flags.ProfileNames(), len(differences))
	for name, text := range differences {
		p, err := flags.Named(name)
		require.NoError(t, err)
		require.NoError(t, p.Validate())
		want, got := map[string]string{}, map[string]string{}
		for _, s := range settings(common + text) {
			want[s.Name] = s.Value
		}
		set, err := flags.Default().With(settings(text)...)
		require.NoError(t, err)
		for _, f := range flags.All() {
			got[f.Name], _ = p.Get(f.Name)
			value, _ := set.Get(f.Name)
			require.Equal(t, want[f.Name], value, "%s set to that of %s", f.Name, name)
		}
		require.Equal(t, want, got, name)
	}
}

func TestChangeableFlags(t *testing.T) {
	var names []string
	for _, f := range flags.All() {
		if f.Changeable {
			names = append(names, f.Name)
		}
	}
	require.ElementsMatch(t, strings.Fields(
		"float_rounding float_overflow float_zero_div float_undefined float_underflow float_inexact mixed_comparison "+
			"mixed_arithmetic prefer_rationals"), names)
}

func TestTotalWorkFollowsMaxWorkUnlessSet(t *testing.T) {
	for text, want := range map[string]int64{
		"max_work=10":                  40,
		"max_total_work=7 max_work=10": 7,
		"max_work=9223372036854775807": 9223372036854775807,
	} {
		p, err := flags.Default().With(settings(text)...)
		require.NoError(t, err)
		require.Equal(t, want, p.TotalWork(), text)
	}
}

func TestRadixIsAppliedFirst(t *testing.T) {
	p, err := flags.Default().With(settings("float_precision=1 float_radix=10")...)
	require.NoError(t, err)
	require.Equal(t, []int{53, 1}, []int{p.Binary.Precision, p.Decimal.Precision})
}

func TestRefusalsNameTheirFlags(t *testing.T) {
	for text, names := range map[string]string{
		"float_undefined=nan float_specials=infinity":    "float_undefined float_specials",
		"float_specials=negative_zero":                   "float_overflow float_specials",
		"float_specials=none float_overflow=error":       "float_zero_div float_specials",
		"float_emin=5 float_emax=4":                      "float_emin float_emax",
		"decimal_emin=7000":                              "decimal_emin decimal_emax",
		"float_precision=1":                              "float_precision",
		"float_emax=1000000000":                          "float_emax",
		"decimal_precision=99999999999999999999":         "decimal_precision",
		"float_radix=16":                                 "float_radix",
		"float_rounding=up":                              "float_rounding to_reround",
		"min_integer=1":                                  "min_integer",
		"max_integer=x":                                  "max_integer",
		"max_number_bits=63":                             "max_number_bits",
		"max_work=0":                                     "max_work",
		"float_reserved=256":                             "float_reserved",
		"float_reserved=2 float_precision=2":             "float_reserved float_precision",
		"float_radix=10 float_nans=false":                "float_nans float_radix",
		"float_nans=false float_undefined=nan":           "float_undefined float_nans",
		"float_nans=false float_infinities=false":        "float_overflow float_nans",
		"float_specials=infinity float_infinities=false": "float_overflow float_specials",
		"colour=red":                                     "colour",
	} {
		_, err := flags.Default().With(settings(text)...)
		var refusal *flags.Error
		require.ErrorAs(t, err, &refusal, text)
		for _, name := range strings.Fields(names) {
			require.ErrorContains(t, err, name)
		}
	}
	require.Error(t, flags.Profile{}.Validate())
	p := flags.Default()
	p.Rounding = 8
	require.ErrorContains(t, p.Validate(), "float_rounding")
	_, err := flags.Named("swi")
	require.ErrorContains(t, err, "finance")
}

func TestFormatText(t *testing.T) {
	for _, text := range []string{
		"bfloat16", "decimal32", "float(2,2,0,0)", "float(10,1,-9,9,no_subnormals,clamp)", "float8_e4m3fn", "float(2,64,-16382,16383)",
		"float(2,4,-7,7,no_negative_zero,reserved(1))", "float(2,9,0,1,no_subnormals,no_infinities,no_nans,no_negative_zero,explicit_bit,reserved(255))",
	} {
		f, err := flags.ParseFormat(text)
		require.NoError(t, err)
		require.Equal(t, text, f.String())
	}
	for _, text := range []string{
		"", "float()", "float(2,3,4)", "float(2,3,4,5,6)", "float(3,3,4,5)", "float(2,3,4,5,clamp)",
		"float(10,3,4,5,no_nans)", "float(2,3,4,5,reserved(4))", "float(2,30,4,5,reserved(256))", "float(2,3,4,5,reserved(1)",
	} {
		_, err := flags.ParseFormat(text)
		require.Error(t, err, text)
	}
}

func TestLayouts(t *testing.T) {
	for name, want := range map[string][3]int{ // exponent, significand, bias
		"binary16": {5, 10, 15}, "bfloat16": {8, 7, 127}, "tf32": {8, 10, 127}, "binary80": {15, 64, 16383},
		"float8_e5m2": {5, 2, 15}, "float8_e4m3fn": {4, 3, 7}, "float8_e5m2fnuz": {5, 2, 16}, "float8_e4m3fnuz": {4, 3, 8},
		"float6_e3m2fn": {3, 2, 3}, "float6_e2m3fn": {2, 3, 1}, "float4_e2m1fn": {2, 1, 1},
		"float(2,4,-7,7,no_negative_zero,reserved(1))": {4, 3, 8}, "float(2,64,-16382,16383)": {15, 63, 16383},
	} {
		f, err := flags.ParseFormat(name)
		require.NoError(t, err)
		l, err := f.Layout()
		require.NoError(t, err)
		require.Equal(t, want, [3]int{l.Exponent, l.Significand, l.Bias}, name)
	}
	for name, cause := range map[string]string{
		"decimal64": "radix 2", "float(2,3,-14,15,no_subnormals)": "subnormals", "float(2,3,-13,15)": "not 31",
		"float(2,4,-6,8,no_infinities)": "1 reserved", "float(2,4,-6,8,no_infinities,no_nans,no_negative_zero)": "-0",
		"float(2,4,-6,8,no_infinities,no_nans,explicit_bit)": "explicit",
	} {
		f, err := flags.ParseFormat(name)
		require.NoError(t, err)
		_, err = f.Layout()
		require.ErrorContains(t, err, cause)
	}
}
