#pragma once

#include "app/training/attempts.h"
#include "app/training/course.h"

#include <QDialog>

#include <atomic>

class QComboBox;
class QLabel;

namespace watchdeck {
class TextTable;
}

namespace watchdeck::training {

/// The course: its scenarios with their briefings, and a trainee's attempts at each.
class CourseWindow : public QDialog {
    Q_OBJECT

public:
    explicit CourseWindow(const QString& trainee);
    ~CourseWindow() override;

    /// Reads the scenarios and the attempts again.
    void reload();
    /// A scenario, an incident or a log. It is read in the background, and then started.
    void start(const QString& path);
    void edit(const Scenario& scenario, const QString& path);
    /// It stays while a scenario is being edited.
    void reject() override;
    /// An exercise has opened. It goes out of sight, unless a scenario is being edited.
    void stepAside();

    [[nodiscard]] static QString lastTrainee(const QString& otherwise);
    /// With no trainee, it is not kept.
    [[nodiscard]] static Attempt newAttempt(const Plan& plan, const QString& trainee);

signals:
    void chosen(const watchdeck::training::Plan& plan, const watchdeck::training::Attempt& attempt);

private:
    struct Entry {
        QString path; ///< Empty if only its attempts are left.
        Scenario scenario;
        QString problem;
    };

    [[nodiscard]] QWidget* makeList();
    [[nodiscard]] QWidget* makeDetails();
    [[nodiscard]] QString trainee() const;
    [[nodiscard]] const Entry* entry() const;
    [[nodiscard]] std::vector<Attempt> attempts() const;
    /// Null if there is none.
    [[nodiscard]] QWidget* openEditor() const;
    void refreshList();
    void refreshDetails();
    void openFile();
    void openAttempt();
    /// Plays it again or goes on with it; or, if it is `anew`, starts another of its scenario.
    void takeUp(const Attempt& attempt, bool isAnew);
    void load(const std::function<Result<Plan>(const std::function<bool()>&)>& read,
              const std::function<Attempt(const Plan&)>& attempt);
    void say(const QString& text, bool isError = false);

    std::vector<Entry> m_entries;
    Attempts::List m_attempts;
    QStringList m_opened; ///< Files from elsewhere than the two folders.
    std::shared_ptr<std::atomic<bool>> m_cancelled;
    TextTable* m_list;
    TextTable* m_tries;
    QComboBox* m_trainee;
    QLabel* m_title;
    QLabel* m_summary;
    QLabel* m_briefing;
    QLabel* m_status;
    QPushButton* m_start;
    QPushButton* m_edit;
    QPushButton* m_open;
    QPushButton* m_cancel;
};

} // namespace watchdeck::training
