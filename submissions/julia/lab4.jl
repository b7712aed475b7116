function euclid(a, b)
    while b != 0
        a, b = b, a % b
    end
    return a
end

println(euclid(12345, 54321))
