using CharConsole;

// With --hardware it drives a real backpack; without, an emulated one.
using var lcd = args is ["--hardware"]
    ? DisplayDriver.Open(DisplayModel.Lcd1602, new Pcf8574Bus(0x27))
    : DisplayDriver.Emulate(DisplayModel.Lcd1602, rows => Console.WriteLine(string.Concat(rows.Select(row => $"|{row}|\n"))));

lcd.DefineGlyph(0, new Glyph(".....", ".#.#.", "#####", "#####", ".###.", "..#..", "....."));
lcd.MoveTo(0, 0);
lcd.Print("Hello, glass");
lcd.MoveTo(0, 1);
lcd.WriteData(0, 0, 0);
for (var step = 0; step < 2; step++)
{
    Thread.Sleep(300);
    lcd.ShiftDisplay(Side.Right);
}
