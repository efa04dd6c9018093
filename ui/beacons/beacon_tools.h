#pragma once

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace watchdeck {

class Desk;
class RecordingJobs;
struct RecordingJob;

/// The row beside the panel's tab: what is being solved, and the ways to bring a beacon in.
class BeaconTools : public QWidget {
    Q_OBJECT

public:
    BeaconTools(Desk& desk, RecordingJobs& jobs);

    void chooseRecording();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void toggleFolder();
    /// One that was opened by hand goes before the folder's. May be null.
    [[nodiscard]] const RecordingJob* running() const;
    [[nodiscard]] QString statusWords() const;
    void refresh();

    Desk& m_desk;
    RecordingJobs& m_jobs;
    QLabel* m_status;
    QProgressBar* m_progress;
    QPushButton* m_cancel;
    QPushButton* m_folder;
};

} // namespace watchdeck
