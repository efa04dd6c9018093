#pragma once

#include "ui/theme/keyed_model.h"

#include <QListView>

namespace watchdeck {

class Desk;

/// The open alerts, most urgent first.
class AlertsModel : public KeyedModel {
public:
    AlertsModel(Desk& desk, QObject* parent);

    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    void refresh();

    Desk& m_desk;
};

/// The one alert list. Each alert has its own Ack, by mouse or by Space.
class AlertsPanel : public QListView {
    Q_OBJECT

public:
    explicit AlertsPanel(Desk& desk);

    /// Where the Ack of the alert in that row is, in the viewport.
    [[nodiscard]] QRect ackButton(int row) const;

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void revealTopAlert();

    Desk& m_desk;
    AlertsModel* m_model;
    int m_revealed = 0;
};

} // namespace watchdeck
