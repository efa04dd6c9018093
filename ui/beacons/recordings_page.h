#pragma once

#include "ui/theme/keyed_model.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace watchdeck {

class RecordingJobs;
struct RecordingJob;

/// This run's recordings, the newest first.
class RecordingsModel : public KeyedModel {
    Q_OBJECT

public:
    RecordingsModel(const RecordingJobs& jobs, QObject* parent);

    /// May be null.
    [[nodiscard]] const RecordingJob* find(Key number) const;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    const RecordingJobs& m_jobs;
};

/// What has come of each recording, with its error and the solver's remarks in full.
class RecordingsPage : public QWidget {
    Q_OBJECT

public:
    explicit RecordingsPage(RecordingJobs& jobs);

private:
    /// The one that was chosen, else the newest. May be null.
    [[nodiscard]] const RecordingJob* shown() const;
    void refresh();

    RecordingJobs& m_jobs;
    RecordingsModel* m_model;
    std::optional<KeyedModel::Key> m_chosen;
    QLabel* m_folder;
    QWidget* m_side;
    QPlainTextEdit* m_account;
    QPushButton* m_cancel;
};

} // namespace watchdeck
