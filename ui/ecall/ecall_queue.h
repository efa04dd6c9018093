#pragma once

#include "core/watch/ecall/session.h"

#include <QCoreApplication>
#include <QWidget>

class QLabel;
class QTabBar;
class QTableView;

namespace watchdeck {

class Desk;

/// The sessions in three lists: calls by urgency and waiting time, test calls, and the ended.
class EcallQueue : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(EcallQueue)

public:
    explicit EcallQueue(Desk& desk);

    void refresh();
    /// Marks its row, and turns to its list if it was not the one marked. May be null.
    void mark(const ecall::Session* session);
    /// Of the list in view. May be null.
    [[nodiscard]] const ecall::Session* first() const;

private:
    class Model;
    enum Page { Calls, Tests, Ended };

    Desk& m_desk;
    Model* m_model;
    QTabBar* m_tabs;
    QTableView* m_table;
    QLabel* m_empty;
    std::optional<ecall::SessionId> m_marked;
};

} // namespace watchdeck
