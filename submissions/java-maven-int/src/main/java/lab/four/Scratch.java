package lab.four;

class Scratch {
    void draw() {
        window.show()
    }
}
