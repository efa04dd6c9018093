#include "ui/chart/overlay/graticule.h"

#include "ui/chart/overlay/canvas.h"
#include "ui/theme/theme.h"

#include <cmath>

namespace watchdeck {

namespace {

/// Angles here are whole hundredths of a minute, so that lines and names agree exactly.
constexpr int kPerDegree = 6000;
constexpr double kLeastSpacingPx = 130;

int stepFor(double degreesPerPixel)
{
    for (const int step : {1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 3000, 6000, 12000, 30000,
                           60000, 120000}) {
        if (step >= degreesPerPixel * kLeastSpacingPx * kPerDegree) {
            return step;
        }
    }
    return 30 * kPerDegree;
}

QString nameOf(int angle, int step, int digits, char positive, char negative)
{
    const int size = std::abs(angle);
    QString text = QString("%1°").arg(size / kPerDegree, digits, 10, QChar('0'));
    if (step < kPerDegree) {
        const int decimals = (step < 100 ? 1 : 0) + (step < 10 ? 1 : 0);
        text += QString("%1′").arg(size % kPerDegree / 100.0, decimals > 0 ? decimals + 3 : 2, 'f',
                                   decimals, QChar('0'));
    }
    if (size % (180 * kPerDegree) != 0) {
        text += angle > 0 ? positive : negative;
    }
    return text;
}

} // namespace

void paintGraticule(Canvas& canvas)
{
    const Viewport& viewport = canvas.state.viewport;
    const QRectF view = viewport.rect();
    const QColor line = Theme::color("chartGrid");
    const QColor ink = Theme::color("chartGridText");
    const double hair = 1 / canvas.sprites.pixelRatio();
    const double inset = Theme::space(1);
    QList<std::pair<QPointF, QString>> names;

    const double degreesPerPixel = 360 / viewport.worldPx();
    const int lonStep = stepFor(degreesPerPixel);
    const double west = viewport.positionAt({}).lon;
    for (int angle = static_cast<int>(std::ceil(west * kPerDegree / lonStep)) * lonStep;;
         angle += lonStep) {
        const double lon = static_cast<double>(angle) / kPerDegree;
        const double x = std::floor((lon - west) / degreesPerPixel);
        if (x > view.right()) {
            break;
        }
        canvas.painter.fillRect(QRectF(x, 0, hair, view.height()), line);
        names.append({{x + inset, inset},
                      nameOf(lon > 180 ? angle - 360 * kPerDegree : angle, lonStep, 3, 'E', 'W')});
    }

    const int latStep =
        stepFor(degreesPerPixel * std::cos(viewport.centre().lat * kRadiansPerDegree));
    const double south = viewport.positionAt(view.bottomLeft()).lat;
    const double north = std::min(viewport.positionAt({}).lat, Viewport::kMaxLatDeg);
    for (int angle = static_cast<int>(std::ceil(south * kPerDegree / latStep)) * latStep;
         angle <= north * kPerDegree; angle += latStep) {
        const double y =
            std::floor(viewport.pointOf({static_cast<double>(angle) / kPerDegree, 0}).y());
        canvas.painter.fillRect(QRectF(0, y, view.width(), hair), line);
        names.append({{inset, y + inset / 2}, nameOf(angle, latStep, 2, 'N', 'S')});
    }

    for (const auto& [corner, name] : std::as_const(names)) {
        const QImage words = canvas.sprites.words(name, ink);
        if (canvas.labels.tryTake({corner, canvas.sizeOf(words)})) {
            canvas.stamp(words, corner);
        }
    }
}

} // namespace watchdeck
