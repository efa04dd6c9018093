#pragma once

#include "app/training/attempts.h"

#include <QCoreApplication>
#include <QWidget>

namespace watchdeck::training {

/// The debrief's two pictures, for a screen or for paper.
class DebriefPlots {
    Q_DECLARE_TR_FUNCTIONS(DebriefPlots)

public:
    using Palette = QColor (*)(const QString& name);

    /// Each objective as a bar from its alert to when it was done, with a tick where it was due.
    static void paintObjectives(QPainter& painter, const QRectF& place, const Debrief& debrief,
                                Palette colour);
    [[nodiscard]] static int heightOfObjectives(const Debrief& debrief);
    /// The scores of the finished attempts, in their order.
    static void paintProgress(QPainter& painter, const QRectF& place,
                              const std::vector<Attempt>& attempts, Palette colour);
    [[nodiscard]] static int heightOfProgress();

    /// A widget of that height, which `paint` fills.
    [[nodiscard]] static QWidget*
    widget(const QString& name, int height,
           std::function<void(QPainter&, const QRectF&, Palette)> paint);
};

} // namespace watchdeck::training
