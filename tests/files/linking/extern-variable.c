// A variable that is only declared has no value until one is stored.
// flags: -O1
// native: no, since another module defines the variable
// run: check => trap cannot read @baud_rate
// run: check --store @baud_rate:i32=9600 => 28817
// run: check --store @baud_rate:i16=9600 => trap cannot read @baud_rate
extern unsigned baud_rate;

unsigned long long check(void) { return 3ull * baud_rate + 17; }
