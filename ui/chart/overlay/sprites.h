#pragma once

#include "ui/chart/overlay/fleet_symbol.h"
#include "ui/chart/overlay/symbols.h"

#include <QCache>
#include <QHash>
#include <QImage>

#include <vector>

namespace watchdeck {

/// Symbols and words, each drawn once and then copied: ten times quicker than drawing it again.
class Sprites {
public:
    explicit Sprites(double pixelRatio = 1);

    /// Forgets all, for new colours or another screen.
    void reset(double pixelRatio);
    [[nodiscard]] double pixelRatio() const { return m_pixelRatio; }

    /// Square, with the position in its middle. Sizes are in device pixels.
    [[nodiscard]] const QImage& symbol(const symbols::Look& look);
    [[nodiscard]] const QImage& fleetSymbol(Standing::State state, std::optional<double> courseDeg,
                                            bool small);
    /// Small plain text with a halo.
    [[nodiscard]] QImage words(const QString& text, const QColor& colour);

private:
    double m_pixelRatio;
    std::vector<QImage> m_symbols;
    QHash<std::pair<int, int>, QImage> m_fleetSymbols;
    QCache<std::pair<QString, QRgb>, QImage> m_words;
};

} // namespace watchdeck
