using System.Runtime.CompilerServices;

namespace CharConsole.Widgets.Menus;

/// <summary>Changes a value that the program owns, through its getter and setter, and sets it back if applying it fails.</summary>
internal sealed class DelegateBinding<T>(Func<T> get, Action<T> set)
{
    // While changes are being applied: the last value that is known to have taken, and how many changes there have been.
    private StrongBox<T>? _good;
    private long _changes;

    public T Value => get();

    /// <summary>Returns whether the setter took the value.</summary>
    public bool Change(T value, ItemChange change, MenuContext menu)
    {
        var before = change.Apply is null ? default! : get();
        if (!menu.Call(() => set(value), Report))
        {
            Report(isDone: false);
            return false;
        }

        if (change.Apply is { } apply)
        {
            var number = ++_changes;
            _good ??= new(before);
            menu.Run(new Work(apply, change.TimeLimit, isApplied =>
            {
                Settle(number, value, isApplied, menu);
                Report(isApplied);
            }));
        }

        return true;

        void Report(bool isDone)
        {
            if (!isDone)
            {
                change.Failed?.Invoke();
            }
        }
    }

    private void Settle(long number, T value, bool isApplied, MenuContext menu)
    {
        var good = isApplied ? new(value) : _good;
        var isLatest = number == _changes;
        _good = isLatest ? null : good;
        if (isLatest && !isApplied && good is not null)
        {
            menu.Call(() => GoBack(value, good.Value!));
        }
    }

    // The value stays if something else has changed it since.
    private void GoBack(T failed, T good)
    {
        if (SettingItem<T>.AreEqual(get(), failed) && !SettingItem<T>.AreEqual(failed, good))
        {
            set(good);
        }
    }
}
