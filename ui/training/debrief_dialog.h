#pragma once

#include "app/training/attempts.h"

#include <QDialog>

class QLabel;

namespace watchdeck::training {

/// How an attempt went, and how it stands among the trainee's others.
class DebriefDialog : public QDialog {
    Q_OBJECT

public:
    /// `all` are that trainee's attempts at that scenario, this one among them.
    DebriefDialog(Attempt attempt, std::vector<Attempt> all, QWidget* parent);

    /// It is marked EXERCISE on every page. For any thread.
    [[nodiscard]] static QByteArray pdfOf(const Attempt& attempt, const std::vector<Attempt>& all);

signals:
    void againRequested();
    void replayRequested();

private:
    [[nodiscard]] QLayout* makeHead() const;
    [[nodiscard]] QWidget* makeResult();
    [[nodiscard]] QWidget* makeProgress();
    void save();

    Attempt m_attempt;
    std::vector<Attempt> m_all;
    QLabel* m_status;
};

} // namespace watchdeck::training
