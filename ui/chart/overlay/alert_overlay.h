#pragma once

#include "ui/chart/overlay/alert_marks.h"

namespace watchdeck {

struct Canvas;

/// Alerts for one frame. They claim their room before anything else and are painted after it.
class AlertOverlay {
public:
    explicit AlertOverlay(Canvas& canvas);

    [[nodiscard]] const std::vector<AlertMark>& marks() const { return m_marks; }
    [[nodiscard]] bool flashes() const;
    void paint() const;

private:
    struct Plate {
        const AlertMark* mark = nullptr;
        QString text;
        QRectF rect;
        bool distant = false;
    };

    void placePlate(const AlertMark& mark);
    void paintSymbol(const AlertMark& mark) const;

    Canvas& m_canvas;
    std::vector<AlertMark> m_marks;
    std::vector<Plate> m_plates;
};

} // namespace watchdeck
