namespace CharConsole;

/// <summary>The controller on the back of a module.</summary>
public enum ControllerChip
{
    /// <summary>Hitachi's LCD controller and its clones, such as the ST7066U, SPLC780 and AiP31068.</summary>
    Hd44780,

    /// <summary>Samsung's LCD controller.</summary>
    Ks0066u,

    /// <summary>Winstar's OLED controller.</summary>
    Ws0010,
}
