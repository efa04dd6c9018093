#pragma once

#include <QQuickWidget>

#include <memory>

namespace watchdeck {

class Bridge;
class BridgeChart;
class BridgeHoming;
class Desk;
struct Alert;
struct Rescue;

/// The bridge display: a touch screen for a vessel's own watch. The desk must outlive it.
class BridgeWindow : public QQuickWidget {
    Q_OBJECT

public:
    explicit BridgeWindow(Desk& desk);
    ~BridgeWindow() override;

    /// False if its QML could not be loaded; errors() then says why.
    [[nodiscard]] bool isReady() const { return m_chart != nullptr; }
    [[nodiscard]] Desk& desk() { return m_desk; }
    [[nodiscard]] Bridge& bridge() { return *m_bridge; }
    [[nodiscard]] const BridgeChart& chart() const { return *m_chart; }
    /// May be null.
    [[nodiscard]] const Alert* bannerAlert() const;
    /// Fills the screen, or is as it was last left.
    void present();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void refresh();
    void tick();

    Desk& m_desk;
    Bridge* m_bridge = nullptr;
    std::unique_ptr<Rescue> m_rescue;
    std::unique_ptr<BridgeHoming> m_homing;
    std::unique_ptr<BridgeChart> m_chart;
    bool m_isFullScreen;
    std::int64_t m_shownSecond = 0;
};

} // namespace watchdeck
