#pragma once

#include "core/geo/position.h"

#include <QWidget>

class QLabel;
class QScrollArea;

namespace watchdeck {

class Desk;
class EcallQueue;
class RegistryFile;
class SessionCard;

namespace ecall {
struct Session;
}

/// Calls from vehicles: the queue, and the card of the chosen session.
class EcallPanel : public QWidget {
    Q_OBJECT

public:
    explicit EcallPanel(Desk& desk);

    [[nodiscard]] QWidget* tools() const { return m_tools; }
    void pasteMsd();
    /// Whatever it holds, it never keeps the log's dock from being small.
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    /// For its tab, with the number of calls.
    void titleChanged(const QString& title);
    void showRequested(watchdeck::Position centre, double radiusM);
    void shownChanged(bool isShown);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void addTools();
    void refresh();
    void count();
    /// The selected session, else that of the alert in Details, else the one shown, else the first.
    [[nodiscard]] const ecall::Session* choose() const;
    void zoom();

    Desk& m_desk;
    RegistryFile* m_registry;
    QWidget* m_tools;
    QLabel* m_registryStatus;
    EcallQueue* m_queue;
    SessionCard* m_card;
    QScrollArea* m_cardArea;
    QLabel* m_empty;
    int m_shown = 0;
    std::optional<std::uint64_t> m_revision;
};

} // namespace watchdeck
