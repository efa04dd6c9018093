#pragma once

#include "core/meosar/findings.h"

#include <QWidget>

namespace watchdeck {

/// The satellites by azimuth and elevation, with the zenith in the middle and north at the top.
class SkyPlot : public QWidget {
    Q_OBJECT

public:
    SkyPlot();
    void setChannels(const std::vector<meosar::ChannelUse>& channels);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool event(QEvent* event) override;

private:
    [[nodiscard]] double radius() const;
    [[nodiscard]] QPointF pointOf(double azimuthDeg, double elevationDeg) const;
    /// Where each channel's number stands: at its satellite, or as near as others let it.
    [[nodiscard]] std::vector<QPointF> places() const;

    std::vector<meosar::ChannelUse> m_channels;
};

} // namespace watchdeck
