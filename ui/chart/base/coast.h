#pragma once

#include "ui/chart/base/gshhg.h"
#include "ui/chart/base/tile.h"

#include <QCache>
#include <QColor>
#include <QCoreApplication>

#include <array>

namespace watchdeck {

struct CoastColours {
    QColor sea;
    QColor land;
    QColor shore;
};

/// Makes tiles of land and sea from the GSHHG files in the system's data folders. For one thread.
class Coast {
    Q_DECLARE_TR_FUNCTIONS(Coast)

public:
    Coast();

    [[nodiscard]] Tile render(TileKey key, double pixelRatio, const CoastColours& colours);

private:
    struct Resolution {
        bool tried = false;
        std::unique_ptr<GshhgFile> file;
        QString problem;
    };

    [[nodiscard]] const Resolution& resolution(int index);
    [[nodiscard]] QList<CoastRing> ringsIn(int index, bool rounded, const QRectF& world,
                                           QString& problem);

    std::array<Resolution, 5> m_resolutions; ///< Crude to full.
    QCache<int, QList<CoastRing>> m_bins;
};

} // namespace watchdeck
