#pragma once

#include "core/watch/alerts/alert.h"

#include <QColor>
#include <QFont>
#include <QHash>
#include <QObject>
#include <QVariantMap>

#include <array>

namespace watchdeck {

/// Every colour and type size on screen. Colours are named in `resources/palettes/*.json`, each
/// with a day, a dusk and a night value.
class Theme : public QObject {
    Q_OBJECT

public:
    enum class Mode { Day, Dusk, Night };
    enum class Text { Small, Body, Strong, Title, Mono };

    [[nodiscard]] static Theme& instance();

    [[nodiscard]] Mode mode() const { return m_mode; }
    void setMode(Mode mode);
    /// `day`, `dusk` or `night`.
    [[nodiscard]] QString modeName() const;
    /// False if no mode has that name.
    bool setMode(const QString& name);
    void cycleMode();

    [[nodiscard]] static QColor color(const QString& name);
    [[nodiscard]] static QColor color(Priority priority);
    /// As by day, whatever the mode. For any thread.
    [[nodiscard]] static QColor printColor(const QString& name);
    [[nodiscard]] static QFont font(Text text);
    /// A multiple of the layout grid, in device-independent pixels.
    [[nodiscard]] static int space(double steps);

    /// All colours of the present mode by name.
    [[nodiscard]] QVariantMap colors() const;

signals:
    void changed();

private:
    Theme();

    Mode m_mode = Mode::Day;
    QHash<QString, std::array<QColor, 3>> m_colors;
};

} // namespace watchdeck
