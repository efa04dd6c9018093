#pragma once

#include <QStringList>

#include <span>

namespace watchdeck {

/// The officer's language and units, by their names under `[display]`. Empty is not chosen.
struct Display {
    QString language;
    QString distance;
    QString speed;
    QString position;

    /// This, with the other's choices where it has made none.
    [[nodiscard]] Display orElse(const Display& other) const;
};

struct DisplaySetting {
    const char* key;
    QString Display::* value;
    QStringList choices; ///< The first is the default.
};

/// Language, distance, speed and position, in that order.
[[nodiscard]] std::span<const DisplaySetting> displaySettings();

/// The first of the desktop's languages that there is a catalogue for, or nothing.
[[nodiscard]] QString desktopLanguage();

/// For the whole program, before any window or station is made. One that is not known is English.
void useLanguage(const QString& language);
void useUnits(const Display& display);
[[nodiscard]] Display displayInUse();

} // namespace watchdeck
